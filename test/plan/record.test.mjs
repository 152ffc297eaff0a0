import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CODE, MANIFEST, app, buildScript, library } from '../support/apps.mjs';
import { generate, remove } from '../support/library.mjs';
import { actionsOf, codesOf, pathOf } from '../support/project.mjs';
import { FEATURE, FRAGMENT, LAYOUTS, expectRestored } from '../support/removal.mjs';

const FOLDER = '.scaffold/generated';
const ACTIVITY = `${CODE}/login/LoginActivity.java`;
const recordOf = (project) =>
  `${FOLDER}/${fs.readdirSync(project.path(FOLDER)).find((name) => name.startsWith('Login-'))}`;
const editRecord = (project, change) =>
  project.edit(recordOf(project), (text) => JSON.stringify(change(JSON.parse(text))));

async function withLogin(files, options) {
  const project = app(files);
  expect((await generate(project, options)).ok).toBe(true);
  return project;
}

const setOf = (...files) => ({
  'set/set.json': JSON.stringify({ files }),
  'set/A.java.hbs': 'package {{package}};\nclass A{{name}} {}\n',
  'set/notes.hbs': 'Notes\n',
});
const CLASS = { role: 'activity', template: 'A.java.hbs', class: '{{package}}.A{{name}}' };

describe('the record', () => {
  test('is the same on every machine and day, and git ignores it', async () => {
    const [one, other] = [await withLogin(), app({}, 'elsewhere')];
    other.mvp('Login', '--date', new Date().toISOString().slice(0, 10));
    const withoutHashes = (project) => project.read(recordOf(project)).replace(/"(hash|lines)": .*/g, '');
    expect(withoutHashes(one)).toBe(withoutHashes(other));
    expect(JSON.parse(one.read(recordOf(one)))).toMatchObject({
      formatVersion: 1,
      screen: 'Login',
      edits: [{ path: MANIFEST }],
    });
    const git = (...args) => execFileSync('git', args, { cwd: one.root, encoding: 'utf8', env: one.env });
    git('init', '--quiet');
    expect(git('status', '--porcelain')).not.toContain('.scaffold');
  });

  test('is not written by a run that writes nothing else', async () => {
    const project = await withLogin();
    project.forgetRecords();
    await generate(project);
    expect(project.has('.scaffold')).toBe(false);
  });

  test.each([true, false])(
    'covers a screen that a later run adds a test to (recorded before: %s)',
    async (wasRecorded) => {
      const project = app();
      const before = project.tree();
      const generated = await generate(project);
      if (!wasRecorded) project.forgetRecords();
      await generate(project, { test: true });
      expect(codesOf(await remove(project))).toEqual([]);
      expectRestored(project, before, generated);
    },
  );

  test.each([
    ['a file', (project) => project.write({ '.scaffold': '' })],
    ['a link out of the project', (project) => fs.symlinkSync(project.home, project.path('.scaffold'))],
  ])('is left out, with a warning, when .scaffold is %s', async (_, block) => {
    const project = app();
    block(project);
    expect(codesOf(await generate(project))).toEqual(['not-recorded']);
    expect([fs.readdirSync(project.home), project.has(FRAGMENT)]).toEqual([[], true]);
  });
});

describe('with a record, removal needs no flag', () => {
  test.each([
    ['--package', {}, { package: 'org.other' }],
    ['--gradle-module', FEATURE, { gradleModule: 'auth' }],
    ['--into', { 'app/src/debug/java/com/x/ui/A.java': 'package com.x.ui;' }, { into: 'app/src/debug/java/com/x/ui' }],
    ['--namespace', { 'app/build.gradle': buildScript({ android: '' }) }, { namespace: 'com.x' }],
    [
      'one of two apps',
      { 'settings.gradle': "include ':a', ':b'", 'a/build.gradle': buildScript(), 'b/build.gradle': buildScript() },
      { gradleModule: 'b' },
    ],
    ['--template', setOf({ ...CLASS, manifestAttributes: { label: '登录 & <b>' } }), { template: 'set' }],
  ])('after %s', async (_, files, options) => {
    const project = app(files);
    const before = project.tree();
    const generated = await generate(project, options);
    expect(project.json(['remove', 'Login'])).toMatchObject({ status: 0, problems: [] });
    expectRestored(project, before, generated);
  });

  test('after --like, though the sample has gone', async () => {
    const project = await withLogin();
    await generate(project, { names: ['Signup'], like: 'Login' });
    await remove(project);
    expect(codesOf(await remove(project, { names: ['Signup'] }))).toEqual([]);
    expect([project.has(`${CODE}/signup`), project.has('.scaffold')]).toEqual([false, false]);
  });

  test('but one to choose between screens of one name', async () => {
    const project = await withLogin({}, { package: 'com.x.a', activity: false });
    project.write({ 'app/build.gradle': buildScript({ android: "namespace 'com.x'\nresourcePrefix 'b_'" }) });
    await generate(project, { package: 'com.x.b', activity: false });
    expect(project.json(['remove', 'Login'])).toMatchObject({ status: 2, problems: [{ code: 'screen-ambiguous' }] });
    await remove(project, { package: 'com.x.b' });
    expect([project.has(`${CODE}/a`), project.has(`${CODE}/b`)]).toEqual([true, false]);
  });

  test('and does not pass over a screen at the usual place that has none', async () => {
    const project = await withLogin({ ...FEATURE, 'auth/build.gradle': library('com.auth') });
    project.forgetRecords();
    await generate(project, { gradleModule: 'auth' });
    expect(pathOf(await remove(project), 'fragment')).toBe(FRAGMENT);
  });
});

describe('it takes out exactly what the run put in', () => {
  test('not a folder that was empty before', async () => {
    const project = app();
    for (const folder of [LAYOUTS, '.scaffold']) fs.mkdirSync(project.path(folder), { recursive: true });
    const before = project.tree();
    const generated = await generate(project);
    await remove(project);
    expectRestored(project, before, generated);
  });

  test('not an entry that was there before', async () => {
    const declared = (await withLogin()).read(MANIFEST);
    const project = await withLogin({ [MANIFEST]: declared });
    expect(codesOf(await remove(project))).toEqual(['still-referenced']);
    await remove(project, { force: true });
    expect(project.read(MANIFEST)).toBe(declared);
  });

  test('also an entry that the user added as told', async () => {
    const project = await withLogin({}, { manifest: false });
    project.write({ [MANIFEST]: (await withLogin()).read(MANIFEST) });
    expect(codesOf(await remove(project))).toEqual([]);
    expect(project.read(MANIFEST)).toBe(app().read(MANIFEST));
  });

  test('and a shared file with the last screen that has it', async () => {
    const project = await withLogin(setOf(CLASS, { role: 'other', template: 'notes.hbs', path: 'notes.md' }), {
      template: 'set',
    });
    await generate(project, { names: ['Signup'], template: 'set' });
    await remove(project);
    expect(project.has('notes.md')).toBe(true);
    await remove(project, { names: ['Signup'] });
    expect(project.has('notes.md')).toBe(false);
  });

  test('however it was reformatted', async () => {
    const project = await withLogin();
    project.edit(FRAGMENT, (text) =>
      text
        .replace(/^ +/gm, '\t')
        .replaceAll(', ', ',\n')
        .replace(/import android\.view\..*\n/g, ''),
    );
    project.edit(`${LAYOUTS}/activity_login.xml`, (text) => text.replace(/\s+/g, ' '));
    project.edit(MANIFEST, (text) => text.replace('"false" />', "'false'></activity>"));
    expect(codesOf(await remove(project))).toEqual([]);
    expect(project.read(MANIFEST)).toBe(app().read(MANIFEST));
  });
});

describe.each([true, false])('parts to keep (with a record: %s)', (hasRecord) => {
  test.each([
    ['--no-test', ['app/src/test/java/com/x/login/LoginPresenterTest.java'], false],
    ['--no-activity', [ACTIVITY, `${LAYOUTS}/activity_login.xml`], true],
  ])('%s keeps what it names, for a later removal', async (flag, paths, keepsEntry) => {
    const project = app();
    const before = project.tree();
    const generated = await generate(project, { test: true });
    if (!hasRecord) project.forgetRecords();
    const { status, changes, problems } = project.json(['remove', 'Login', flag]);
    expect([status, changes.filter(({ action }) => action === 'keep').map(({ path }) => path)]).toEqual([0, paths]);
    expect(problems).toMatchObject([{ code: 'manual-step', path: paths[0] }]);
    expect([project.has(FRAGMENT), project.read(MANIFEST).includes('LoginActivity')]).toEqual([false, keepsEntry]);
    expect(codesOf(await remove(project))).toEqual([]);
    expectRestored(project, before, generated);
  });
});

describe('a stale record', () => {
  const lines = (project, path) => project.read(path).split('\n');

  test('whose files are gone is dropped with a hint', async () => {
    const project = await withLogin();
    const record = project.read(recordOf(project));
    const other = app({ [recordOf(project)]: record });
    expect((await remove(other)).problems).toMatchObject([
      { code: 'nothing-to-remove', message: expect.stringContaining('stale') },
    ]);
    expect(other.tree()).toEqual(app().tree());
  });

  test.each([
    [0.75, 'remove'],
    [0.45, 'keep'],
  ])('with %s of a lone file left, lets --force %s it', async (share, action) => {
    const text = Array.from({ length: 20 }, (_, at) => `int a${at};\n`).join('');
    const project = await withLogin({ ...setOf(CLASS), 'set/A.java.hbs': text }, { template: 'set', manifest: false });
    const path = `${CODE}/login/ALogin.java`;
    project.write({
      [path]: lines(project, path)
        .slice(0, 20 * share)
        .join('\n'),
    });
    expect(codesOf(await remove(project))).toEqual(['file-edited']);
    expect(actionsOf(await remove(project, { force: true }))).toEqual([action]);
  });

  test("never costs another branch's hand-written screen, or its entry", async () => {
    const project = await withLogin();
    for (const name of fs.readdirSync(project.path(`${CODE}/login`)))
      project.write({
        [`${CODE}/login/${name}`]: `package com.x.login;\n\nclass ${name.replace('.java', '')} {\n  int mine;\n}\n`,
      });
    const before = project.treeOfApp();
    expect(actionsOf(await remove(project, { force: true }), 'activity')).toEqual(['keep']);
    expect([project.treeOfApp()[ACTIVITY], project.treeOfApp()[MANIFEST]]).toEqual([
      before[ACTIVITY],
      before[MANIFEST],
    ]);
  });
});

describe('a record that cannot be used stops a removal, and loses nothing', () => {
  const withPath = (path) => (record) => ({ ...record, files: [{ ...record.files[0], path }] });

  test.each([
    ['is of a newer format', (record) => ({ ...record, formatVersion: 2 }), 'newer'],
    ['is of another shape', (record) => ({ ...record, files: [null] }), 'damaged'],
    [
      'has an unknown edit',
      (record) => ({ ...record, edits: [{ ...record.edits[0], edit: { kind: 'constructor' } }] }),
      'damaged',
    ],
    ['names a Gradle module that is gone', (record) => ({ ...record, gradleModule: ':gone' }), 'stale'],
    ['names a file outside', withPath('../home/LoginActivity.java'), 'not among'],
    ['names a file behind a link', withPath('out/LoginActivity.java'), 'not among'],
    ["names a file of git's", withPath('.git/LoginActivity.java'), 'not among'],
    [
      'edits a file behind a link',
      (record) => ({ ...record, edits: [{ ...record.edits[0], path: 'linked.xml' }] }),
      'not among',
    ],
  ])('when it %s', async (_, change, cause) => {
    const project = await withLogin();
    const outside = {
      '../home/LoginActivity.java': project.read(ACTIVITY),
      '../home/other.xml': project.read(MANIFEST),
    };
    project.write({ ...outside, '.git/LoginActivity.java': project.read(ACTIVITY) });
    fs.symlinkSync(project.home, project.path('out'));
    fs.symlinkSync(join(project.home, 'other.xml'), project.path('linked.xml'));
    editRecord(project, change);
    const before = project.tree();
    const { problems } = await remove(project, { force: true });
    expect(problems).toMatchObject([
      { code: 'record-invalid', path: recordOf(project), message: expect.stringContaining(cause) },
    ]);
    expect(project.tree()).toEqual(before);
    for (const [path, text] of Object.entries(outside)) expect(project.read(path)).toBe(text);
  });

  test('when it is cut short; generating warns, and other screens are not affected', async () => {
    const project = await withLogin();
    project.edit(recordOf(project), (text) => text.slice(0, 99));
    expect(project.json(['remove', 'Login'])).toMatchObject({ status: 1, problems: [{ code: 'record-invalid' }] });
    expect(codesOf(await generate(project, { test: true }))).toEqual(['not-recorded']);
    expect(project.read(recordOf(project))).toHaveLength(99);
    await generate(project, { names: ['Signup'] });
    expect(codesOf(await remove(project, { names: ['Signup'] }))).toEqual([]);
  });
});

test('a set can create a file once that the same run then edits', async () => {
  const once = { role: 'other', template: 'manifest.hbs', path: MANIFEST, once: true };
  const files = { ...setOf(CLASS, once), 'set/manifest.hbs': '<manifest>\n</manifest>\n', [MANIFEST]: null };
  expect((await withLogin(files, { template: 'set' })).read(MANIFEST)).toContain('.login.ALogin');
  const replacing = app({ ...files, 'set/set.json': JSON.stringify({ files: [CLASS, { ...once, once: false }] }) });
  expect(codesOf(await generate(replacing, { template: 'set' }))).toEqual(['template-invalid']);
});
