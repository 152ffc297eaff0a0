import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CODE, KOTLIN, MANIFEST, XMLNS, app, buildScript, manifest } from '../support/apps.mjs';
import { actionsOf, pathOf } from '../support/project.mjs';
import { FEATURE, FRAGMENT, expectRestored, remove, withLogin } from '../support/removal.mjs';
import { generateMvp, removeScreens } from '../support/scenarios.mjs';

const android = (line) => ({ 'app/build.gradle': buildScript({ android: `namespace 'com.x'\n    ${line}` }) });

describe.each(['with', 'without'])('%s a record, generating and then removing gives back the same bytes', (record) => {
  const prepared = (project) => {
    if (record === 'without' && project.has('.scaffold')) project.forgetRecords();
    return project;
  };
  const remove = (project, ...args) => prepared(project).json(['remove', ...args]);

  test.each([
    ['Java', {}, [], ['--test', '--description', 'Ends */ here', '--date', '2001-02-03', '--author', 'CORP\\user']],
    ['Kotlin', KOTLIN, [], ['--test']],
    ['Kotlin in a Java project', {}, [], ['--language', 'kotlin']],
    ['a Fragment alone', {}, [], ['--no-activity']],
    ['view binding', android('buildFeatures { viewBinding true }'), [], []],
    ['a resource prefix', android("resourcePrefix 'my_'"), [], []],
    ['a keyword in the package', KOTLIN, ['--package', 'in.other.deep'], ['--base-package', 'com.x.core']],
    ['a package that has other classes', {}, ['--package', 'com.x'], []],
    [
      'a clicked folder of another source set',
      { 'app/src/debug/java/com/x/ui/A.java': 'package com.x.ui;\n' },
      ['--into', 'app/src/debug/java/com/x/ui'],
      [],
    ],
    ['a library without manifest or sources', FEATURE, ['--gradle-module', ':auth'], []],
    ['several screens', {}, ['Signup', '--module', 'user-profile'], []],
  ])('with %s', (_, files, locating, others) => {
    const project = app(files);
    const before = project.tree();
    const generated = project.mvp('Login', ...locating, ...others);
    const removed = remove(project, 'Login', ...locating);
    expect([generated.status, removed.status, removed.problems]).toEqual([0, 0, []]);
    expectRestored(project, before, generated);
  });

  const root = (content) => `<manifest ${XMLNS}>${content}</manifest>`;
  test.each([
    ['CRLF', manifest().replaceAll('\n', '\r\n')],
    ['CR', manifest().replaceAll('\n', '\r')],
    ['a BOM and Chinese', `\ufeff${manifest()}<!-- 登录 -->`],
    ['UTF-16', Buffer.from(`\ufeff${manifest()}`, 'utf16le')],
    ['a legacy code page', Buffer.from(`${manifest()}<!-- \xb5\xc7\xa9 -->`, 'latin1')],
    ['a self-closing application', root('\n\t<application android:label="a>b"\n\t/>\n')],
    ['an empty application on one line', root('<application></application>')],
    ['a comment at the end of the application', root('<application>\n<!-- </application> -->\n\n</application>')],
    ['no application', root('\n  <uses-permission android:name="a" />\n')],
    ['no content and no prefix', '<!-- no android:name="a" here -->\n<manifest/>'],
    ['another prefix', `<manifest ${XMLNS.replace(':android', ':a')}><application /></manifest>`],
    ['no manifest', null],
  ])('in a manifest with %s, in either order', async (_, content) => {
    const project = app({ [MANIFEST]: content });
    const before = project.tree();
    const options = (name) => ({ project: project.root, names: [name], author: 'Tester' });
    for (const order of ['AB', 'BA']) {
      const generated = await generateMvp(options('A'));
      expect([generated.ok, (await generateMvp(options('B'))).ok]).toEqual([true, true]);
      prepared(project);
      for (const name of order) expect((await removeScreens(options(name))).problems).toEqual([]);
      expectRestored(project, before, generated);
    }
  });

  test('apart from an added dependency', () => {
    const project = withLogin({ 'app/build.gradle': buildScript({ dependencies: [] }) }, '--test');
    expect(remove(project, 'Login').status).toBe(0);
    expect(project.read('app/build.gradle')).toContain('junit:junit');
  });

  test('after git has changed the line endings, and view binding was turned on', () => {
    const project = withLogin();
    project.edit(FRAGMENT, (text) => text.replaceAll('\n', '\r\n'));
    project.write(android('buildFeatures { viewBinding true }'));
    expect(remove(project, 'Login').problems).toEqual([]);
    expect(project.has(`${CODE}/login`)).toBe(false);
  });

  test('after another source root has become the usual one', () => {
    const project = withLogin(KOTLIN);
    const names = [...'ABCDEFGHIJKL'];
    project.write(Object.fromEntries(names.map((name) => [`app/src/main/kotlin/com/x/${name}.kt`, 'package com.x\n'])));
    expect(pathOf(project.mvp('Signup', '--dry-run'), 'fragment')).toContain('main/kotlin');
    expect(remove(project, 'Login').problems).toEqual([]);
    expect(project.has(`${CODE}/login`)).toBe(false);
  });

  test('with --like', () => {
    const project = withLogin();
    project.edit(FRAGMENT, (text) => text.replace('messageView;', 'messageView;\n    private int ours;'));
    const before = prepared(project).tree();
    expect(project.mvp('Signup', '--like', 'Login').status).toBe(0);
    expect(remove(project, 'Signup', '--like', 'Login').problems).toEqual([]);
    expect(project.tree()).toEqual(before);
  });

  test('with a set of the project, whose screens share a file', () => {
    const files = [
      { role: 'presenter', template: 'P.java.hbs', class: '{{package}}.{{name}}Presenter' },
      { role: 'other', template: 'notes.md.hbs', path: 'docs/notes.md' },
    ];
    const project = app({
      'set/set.json': JSON.stringify({ formatVersion: 1, files, values: { kind: {} } }),
      'set/P.java.hbs': '// {{author}}, {{year}}\npackage {{package}};\n\nclass {{name}}Presenter { {{kind}} a; }\n',
      'set/notes.md.hbs': 'Notes\n',
    });
    const before = project.tree();
    const args = ['Login', 'Signup', '--template', 'set', '--set', 'kind=int'];
    expect(project.mvp(...args).problems).toEqual([]);
    expect(remove(project, ...args).problems).toEqual([]);
    expect(project.tree()).toEqual(before);
  });
});

test('what the user built on in the manifest stays', () => {
  const project = withLogin({ [MANIFEST]: null });
  project.edit(MANIFEST, (text) => text.replace('</application>', '<service android:name=".S" /></application>'));
  expect(remove(project, 'Login').status).toBe(0);
  expect(project.read(MANIFEST)).toMatch(/xmlns:android.*<application>\s*<service android:name=".S" \/><\/app/s);
});

describe('the command', () => {
  test('writes nothing with --dry-run or --diff, and lists what the real run does', () => {
    const project = withLogin();
    const before = project.tree();
    const dry = remove(project, 'Login', '--dry-run');
    const { stdout } = project.run(['remove', 'Login', '--diff']);
    expect(project.tree()).toEqual(before);
    expect(stdout).toContain(`--- a/${FRAGMENT}\n+++ /dev/null`);
    expect(stdout).toMatch(/^- +android:name=".login.LoginActivity"$/m);
    expect(remove(project, 'Login')).toEqual({ ...dry, dryRun: false });
    expect(actionsOf(dry)).toEqual(['update', ...Array(6).fill('remove')]);
  });

  test('prints what removeScreens returns', async () => {
    const project = withLogin();
    const { status, ...printed } = remove(project, 'Login', '--dry-run');
    expect(await removeScreens({ project: project.root, names: ['Login'], dryRun: true })).toEqual(printed);
    expect([status, pathOf(printed, 'fragment')]).toEqual([0, FRAGMENT]);
  });

  test('has nothing to do the second time, and needs a name', () => {
    const project = withLogin();
    remove(project, 'Login');
    expect(remove(project, 'Login')).toMatchObject({ status: 0, problems: [{ code: 'nothing-to-remove' }] });
    expect(remove(project)).toMatchObject({ status: 2, problems: [{ solution: expect.stringContaining('remove') }] });
  });

  test('finishes a removal that was begun by hand', () => {
    const project = app();
    const before = project.tree();
    const generated = project.mvp('Login');
    fs.rmSync(project.path(`${CODE}/login`), { recursive: true });
    expect(remove(project, 'Login').status).toBe(0);
    expectRestored(project, before, generated);
  });

  test('leaves the manifest alone with --no-manifest, and says what to do', () => {
    const project = withLogin();
    const before = project.read(MANIFEST);
    expect(remove(project, 'Login', '--no-manifest')).toMatchObject({ status: 0, problems: [{ code: 'manual-step' }] });
    expect([project.read(MANIFEST), project.has(FRAGMENT)]).toEqual([before, false]);
  });

  test("works from inside the screen's own folder", () => {
    const project = withLogin();
    expect(project.json(['remove', 'Login'], { cwd: `${CODE}/login` }).status).toBe(0);
    expect(project.has(`${CODE}/login`)).toBe(false);
  });
});
