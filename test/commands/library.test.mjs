import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkName, generateMvp, inspectProject, removeScreens } from '../../dist/index.js';
import { CODE, MANIFEST, app } from '../support/apps.mjs';
import { REPO, actionsOf, codesOf } from '../support/project.mjs';

test('returns the objects that --json prints', async () => {
  const project = app();
  const options = { project: project.root, names: ['Login'], author: 'Tester', date: '2026-01-02', diff: true };
  expect({ ...(await generateMvp(options)), status: 0 }).toStrictEqual(project.mvp('Login', '--diff'));
  const { author, ...inspection } = await inspectProject({ project: project.root });
  expect({ ...project.json(['inspect']), author }).toStrictEqual({ ...inspection, author, status: 0 });
});

test('one options object generates and removes', async () => {
  const project = app();
  const options = { project: project.root, module: 'Login', package: 'com.x.ui', test: true };
  const before = project.read(MANIFEST);
  expect(actionsOf(await generateMvp(options), 'test')).toEqual(['create']);
  expect(actionsOf(await removeScreens(options), 'test')).toEqual(['remove']);
  expect(project.read(MANIFEST)).toBe(before);
});

test.each([[{ dryrun: true }], [{ names: 'Login' }], [{ force: 'no' }], [{ author: 1n }], [{ project: 7 }]])(
  'bad options (%#) give a result, and write nothing',
  async (bad) => {
    const project = app();
    const before = project.tree();
    expect(codesOf(await generateMvp({ project: project.root, names: ['Login'], ...bad }))).toEqual(['usage']);
    expect(project.tree()).toEqual(before);
  },
);

test('calls made at once all land', async () => {
  const project = app();
  await Promise.all(['One', 'Two', 'Three'].map((module) => generateMvp({ project: project.root, module })));
  expect(project.read(MANIFEST).match(/android:exported="false"/g)).toHaveLength(3);
});

test('an overwrite decision holds only for the content that was seen', async () => {
  const path = `${CODE}/login/LoginPresenter.java`;
  const project = app({ [path]: '// seen\n' });
  const options = { project: project.root, module: 'Login' };
  const { fingerprint } = (await generateMvp(options)).changes.find((change) => change.path === path);
  const decided = { ...options, decisions: [{ path, fingerprint, action: 'overwrite' }] };
  project.write({ [path]: '// saved since\n' });
  expect(actionsOf(await generateMvp(decided), 'presenter')).toEqual(['conflict']);
  project.write({ [path]: '// seen\n' });
  expect(actionsOf(await generateMvp(decided), 'presenter')).toEqual(['overwrite']);
});

test('checkName needs no project', () => {
  expect(checkName('user-profile')).toEqual({ name: 'UserProfile' });
  expect(checkName('2fa').problem.code).toBe('name-invalid');
});

test('never prints, exits or changes the working directory', () => {
  const script = `
    const { generateMvp } = require(${JSON.stringify(join(REPO, 'dist/index.js'))});
    const cwd = process.cwd();
    Promise.all([generateMvp(), generateMvp({ project: 'app', module: 'Login' })])
      .then((results) => console.log(...results.map(({ ok }) => ok), cwd === process.cwd()));`;
  const { root, env } = app();
  const run = spawnSync(process.execPath, ['-e', script], { cwd: root, env, encoding: 'utf8' });
  expect(run).toMatchObject({ status: 0, stdout: 'false true true\n', stderr: '' });
});
