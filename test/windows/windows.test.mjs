import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CODE, MANIFEST, app, appFiles, library } from '../support/apps.mjs';
import { REPO, TestProject, codesOf, pathOf } from '../support/project.mjs';
import { jsonOnWindows, runOnWindows, windowsPath } from './wine.mjs';

const FOLDER = '我的 项目/My App';
const AUTHOR = ['--author', '张 三'];
const LOGIN = ['mvp', 'Login', ...AUTHOR];

/** Runs each command on Windows and on Linux, and expects the same results and the same files. */
function expectAlike(makeProject, commands) {
  const [windows, linux] = [makeProject(), makeProject()];
  for (const args of commands) {
    const expected = linux.json(args);
    expect(expected.status).toBe(0);
    expect(jsonOnWindows(windows, args)).toEqual({ ...expected, root: windowsPath(windows.root) });
    expect(windows.tree()).toEqual(linux.tree());
  }
  return windows;
}

function shop() {
  const project = new TestProject({}, FOLDER);
  fs.cpSync(join(REPO, 'test/fixtures/house-styles/own-habits'), project.root, { recursive: true });
  return project;
}

test('generates and removes a screen, in a path with spaces and Chinese', () => {
  const project = expectAlike(
    () => app({}, FOLDER),
    [
      [...LOGIN, '--test'],
      ['remove', 'Login'],
    ],
  );
  expect(project.read(MANIFEST)).toBe(app().read(MANIFEST));
  expect(project.has(`${CODE}/login`)).toBe(false);
});

test('follows the house style, and takes that screen out again', () => {
  const project = expectAlike(shop, [
    ['mvp', 'GiftCard', '--house-style', ...AUTHOR],
    ['remove', 'GiftCard'],
  ]);
  expect(project.tree()).toEqual(shop().tree());
});

test('writes CRLF into a project that has it', () => {
  const files = Object.entries(appFiles()).map(([path, text]) => [path, text.replaceAll('\n', '\r\n')]);
  const project = expectAlike(() => new TestProject(Object.fromEntries(files), FOLDER), [LOGIN]);
  for (const file of [MANIFEST, `${CODE}/login/LoginActivity.java`]) {
    expect(project.read(file)).toContain('LoginActivity');
    expect(project.read(file)).not.toMatch(/(?<!\r)\n/);
  }
});

test('ejects the templates, and generates from them', () => {
  const project = expectAlike(() => app({}, FOLDER), [['templates', 'eject'], LOGIN]);
  expect(project.has('.scaffold/templates/default/set.json')).toBe(true);
});

test.each([
  ['--project', (root) => ['--project', `${root}\\LIB`], 'login'],
  ['the whole of --project', (root) => ['--project', `${root}\\lib`.toLowerCase()], 'login'],
  ['--gradle-module', () => ['--gradle-module', '.\\LIB'], 'login'],
  ['--into', () => ['--into', 'LIB\\SRC\\main\\java\\COM\\x\\lib\\UI'], 'ui/login'],
])('%s in another letter case selects the right Gradle module', (_, flags, folder) => {
  const files = {
    'settings.gradle': "include ':app', ':lib'\n",
    'lib/build.gradle': library('com.x.lib'),
    'lib/src/main/java/com/x/lib/ui/A.java': 'package com.x.lib.ui;\n\nclass A {}\n',
  };
  const project = app(files, FOLDER);
  const root = windowsPath(project.root);
  const result = jsonOnWindows(project, [...LOGIN, ...flags(root)]);
  const presenter = `lib/src/main/java/com/x/lib/${folder}/LoginPresenter.java`;
  expect([result.root, pathOf(result, 'presenter'), project.has(presenter)]).toEqual([root, presenter, true]);
});

test('waits for a program that has the manifest open', () => {
  const [project, usual] = [app(), app()];
  const run = runOnWindows(project, LOGIN, { preload: 'scanner.cjs', env: { HELD: MANIFEST } });
  expect(run).toMatchObject({ status: 0, stderr: 'EPERM\n'.repeat(3) });
  usual.run(LOGIN);
  expect(project.tree()).toEqual(usual.tree());
});

test('undoes the run when that program never lets go', () => {
  const project = app();
  const before = project.tree();
  const env = { HELD: MANIFEST, HELD_FOR_GOOD: '1' };
  const result = jsonOnWindows(project, LOGIN, { preload: 'scanner.cjs', env });
  expect([result.status, ...codesOf(result), result.problems[0].path]).toEqual([1, 'write-failed', MANIFEST]);
  expect(project.tree()).toEqual(before);
});

test('prints a long result to an output on which fstat fails', () => {
  const project = app();
  const args = ['mvp', 'A', 'B', 'C', 'D', '--diff', ...AUTHOR];
  const { status, stdout, stderr } = project.run(args);
  expect(stdout.length).toBeGreaterThan(16 * 1024);
  expect(runOnWindows(project, args, { pipes: false })).toEqual({ status, stdout, stderr });
});
