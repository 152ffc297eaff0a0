import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CODE, MANIFEST, app, buildScript } from '../support/apps.mjs';
import { BIN, REPO, codesOf } from '../support/project.mjs';
import { Scenario, generateMvp } from '../support/scenarios.mjs';

const PRESENTER = `${CODE}/login/LoginPresenter.java`;
const LAYOUTS = 'app/src/main/res/layout';
const IS_ROOT = process.getuid?.() === 0;
const NOBODY = 65534;

function expectRefusal(project, run, status, problem) {
  const before = project.tree();
  const result = run();
  expect([result.status, result.problems[0]]).toEqual([status, expect.objectContaining(problem)]);
  expect(project.tree()).toEqual(before);
}

describe('an edited file', () => {
  test('keeps its mode and its owner', () => {
    const project = app({ 'app/build.gradle': buildScript({ dependencies: [] }), [PRESENTER]: '// mine\n' });
    const modes = { [MANIFEST]: 0o600, 'app/build.gradle': 0o755, [PRESENTER]: 0o666 };
    for (const [file, mode] of Object.entries(modes)) {
      if (IS_ROOT) fs.chownSync(project.path(file), 1234, 4321);
      fs.chmodSync(project.path(file), mode);
    }
    const metadata = (file) => (({ mode, uid, gid }) => ({ mode, uid, gid }))(fs.statSync(project.path(file)));
    const [before, manifest] = [Object.keys(modes).map(metadata), metadata(MANIFEST)];
    const { changes } = project.mvp('Login', '--test', '--force');
    expect(changes.filter(({ path }) => path in modes).map(({ action }) => action)).toEqual([
      'overwrite',
      'update',
      'update',
    ]);
    expect(Object.keys(modes).map(metadata)).toEqual(before);
    expect(project.json(['remove', 'Login']).status).toBe(0);
    expect(metadata(MANIFEST)).toEqual(manifest);
  });

  test('is written on a file system that has no chmod', () => {
    const project = app({ 'no-chmod.cjs': `require('fs').chmodSync = () => { throw { code: 'ENOSYS' }; };` });
    fs.chmodSync(project.path(MANIFEST), 0o666);
    project.env.NODE_OPTIONS = `--require ${project.path('no-chmod.cjs')}`;
    expect(project.mvp('Login').status).toBe(0);
    expect(project.read(MANIFEST)).toContain('LoginActivity');
  });

  test('is not replaced when it is read-only', () => {
    const project = app();
    fs.chmodSync(project.path(MANIFEST), 0o444);
    expectRefusal(project, () => project.mvp('Login'), 1, {
      path: MANIFEST,
      message: expect.stringContaining('read-only'),
    });
  });

  test('is the very same file again after a failed run', async () => {
    const scenario = await Scenario.rehearse('a first run', 'library');
    const identity = () =>
      (({ ino, mtimeMs }) => [ino, mtimeMs])(fs.statSync(scenario.project.path('app/build.gradle')));
    const before = identity();
    const { at } = scenario.writes.findLast(({ name }) => name === 'rename');
    expect((await scenario.library({ at, code: 'EIO' })).status).toBe(1);
    expect(identity()).toEqual(before);
  });

  test('comes back on a file system without hard links', async () => {
    const scenario = await Scenario.rehearse('a --force run', 'library');
    const noLinks = { at: scenario.writes.find(({ name }) => name === 'link').at, code: 'EPERM', lasting: 'links' };
    const { operations } = await scenario.library(noLinks);
    expect(scenario.project.tree()).toEqual(scenario.after);
    scenario.reset();
    const at = operations.findLastIndex(({ name }) => name === 'rename');
    expect((await scenario.library(noLinks, { at, code: 'EIO' })).status).toBe(1);
    expect(scenario.project.tree()).toEqual(scenario.before);
  });
});

describe('a symlink', () => {
  function link(project, file, target) {
    fs.renameSync(project.path(file), project.path(target));
    fs.symlinkSync(project.path(target), project.path(file));
  }

  test.each(['shared.xml', '../home/outside.xml'])('from the manifest to %s stays one', (target) => {
    const project = app();
    link(project, MANIFEST, target);
    const before = project.read(target);
    project.mvp('Login');
    expect(project.read(target)).toContain('.login.LoginActivity');
    project.json(['remove', 'Login']);
    expect(project.read(target)).toBe(before);
    expect(fs.readlinkSync(project.path(MANIFEST))).toBe(project.path(target));
    expect(fs.readdirSync(dirname(project.path(target))).filter((name) => name.startsWith('.'))).toEqual([]);
  });

  test('in place of a generated manifest outlives the last screen', () => {
    const project = app({ [MANIFEST]: null });
    project.mvp('Login');
    link(project, MANIFEST, 'shared.xml');
    expect(project.json(['remove', 'Login']).status).toBe(0);
    expect(project.read(MANIFEST)).not.toContain('Login');
    expect(fs.lstatSync(project.path(MANIFEST)).isSymbolicLink()).toBe(true);
  });

  test('to a folder stays when a removal empties the folder', () => {
    const project = app();
    project.mvp('Login');
    link(project, LAYOUTS, 'layouts');
    expect(project.json(['remove', 'Login']).status).toBe(0);
    expect(fs.readdirSync(project.path(LAYOUTS))).toEqual([]);
  });

  test.each([PRESENTER, `${CODE}/login`])('that is broken, at %s, is not replaced', (path) => {
    const project = app();
    fs.mkdirSync(dirname(project.path(path)), { recursive: true });
    fs.symlinkSync('nowhere', project.path(path));
    expectRefusal(project, () => project.mvp('Login', '--force'), 1, { code: 'write-failed', path });
  });
});

describe('names that differ only in case', () => {
  test.each([
    [`${CODE}/login/loginPresenter.java`, `${CODE}/login/loginPresenter.java`],
    [`${CODE}/Login/Other.java`, `${CODE}/Login`],
    [`${LAYOUTS}/Fragment_Login.xml`, `${LAYOUTS}/Fragment_Login.xml`],
  ])('are a conflict even with --force: %s', (file, path) => {
    const project = app({ [file]: '' });
    expectRefusal(project, () => project.mvp('Login', '--force'), 3, { code: 'name-clash', path });
  });

  test('are a conflict within one run, and with an earlier screen', () => {
    const project = app();
    expectRefusal(project, () => project.mvp('Login', 'LogIn'), 3, { code: 'name-clash' });
    project.mvp('Login');
    expectRefusal(project, () => project.mvp('LogIn', '--force'), 3, { code: 'name-clash' });
  });
});

describe('a real obstacle', () => {
  test('at any new path is named, and nothing is written', async () => {
    const scenario = await Scenario.rehearse('a first run', 'library');
    const { project, before, after } = scenario;
    const added = Object.keys(after).filter((path) => !(path in before) && !/^\.scaffold(\/generated)?$/.test(path));
    expect(added.length).toBeGreaterThan(15);
    for (const path of added) {
      const needsFolder = after[path].startsWith('40');
      project.write({ [needsFolder ? path : `${path}/inside`]: '' });
      const blocked = project.tree();
      const result = await generateMvp({ project: project.root, names: ['Login'], test: true, author: 'Tester' });
      expect([codesOf(result), result.problems[0].path]).toEqual([['write-failed'], path]);
      expect(result.problems[0].message).toContain(needsFolder ? 'where a folder must go' : 'where a file must go');
      expect(project.tree()).toEqual(blocked);
      scenario.reset();
    }
  });

  test.skipIf(process.platform === 'win32')('that cuts a write short leaves nothing', () => {
    const project = app();
    project.edit(MANIFEST, (text) => `${text}<!-- ${'x'.repeat(100_000)} -->\n`);
    const args = ['-c', 'ulimit -f 32; exec "$@"', 'sh', process.execPath, BIN, 'mvp', 'Login', '--json'];
    const run = () => {
      const { status, stdout } = spawnSync('sh', args, { cwd: project.root, env: project.env });
      return { ...JSON.parse(stdout), status };
    };
    expectRefusal(project, run, 1, { path: MANIFEST, message: expect.stringContaining('EFBIG') });
  });

  test.skipIf(process.platform === 'win32').each([
    ['mvp', 'Signup', '.', '.'],
    ['mvp', 'Signup', LAYOUTS, `${LAYOUTS}/activity_signup.xml`],
    ['mvp', 'Signup', 'app/src/main', MANIFEST],
    ['remove', 'Login', `${CODE}/login`, `${CODE}/login/LoginActivity.java`],
    ['remove', 'Login', CODE, `${CODE}/login`],
  ])('to %s %s, in the folder %s without write permission, leaves nothing', (command, name, locked, path) => {
    const project = app();
    project.mvp('Login');
    // Permissions do not bind root, so the CLI gives that up once it has loaded.
    const script = `const { main } = require(${JSON.stringify(join(REPO, 'dist/cli.js'))});
      if (${IS_ROOT}) { process.setgid(${NOBODY}); process.setuid(${NOBODY}); }
      main(${JSON.stringify([command, name, '--json', '--author', 'Tester'])});`;
    if (IS_ROOT)
      for (const each of ['..', '.', ...Object.keys(project.tree())]) fs.chownSync(project.path(each), NOBODY, NOBODY);
    const run = () => {
      fs.chmodSync(project.path(locked), 0o555);
      const { status, stdout } = spawnSync(process.execPath, ['-e', script], { cwd: project.root, env: project.env });
      fs.chmodSync(project.path(locked), mode);
      return { ...JSON.parse(stdout), status };
    };
    const { mode } = fs.statSync(project.path(locked));
    expectRefusal(project, run, 1, { path, message: expect.stringContaining('(EACCES). Nothing was changed.') });
  });
});
