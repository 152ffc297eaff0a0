import { expect, test } from 'vitest';
import { CODE, app, library } from '../support/apps.mjs';
import { actionsOf, pathOf } from '../support/project.mjs';

const CONFIG = '.scaffold/config.json';
const configured = (config, files) => app({ [CONFIG]: JSON.stringify(config, null, 2), ...files });
const DEFAULTS = { language: 'kotlin', parentPackage: 'com.x.ui', basePackage: 'com.x.core', test: true };

test('holds team defaults', () => {
  const result = configured({ formatVersion: 1, ...DEFAULTS, activity: false }).mvp('Login');
  expect(pathOf(result, 'fragment')).toBe(`${CODE}/ui/login/LoginFragment.kt`);
  expect(pathOf(result, 'base')).toBe(`${CODE}/core/BaseView.kt`);
  expect(pathOf(result, 'test')).toBe('app/src/test/java/com/x/ui/login/LoginPresenterTest.kt');
  expect(actionsOf(result, 'activity')).toEqual([]);
});

test('gives way to flags', () => {
  const flags = ['--language', 'java', '--package', 'com.x.login', '--base-package', 'com.x.base', '--no-test'];
  const result = configured({ ...DEFAULTS, activity: false }).mvp('Login', ...flags, '--activity');
  expect(result.changes).toEqual(app().mvp('Login').changes);
});

test('picks the Gradle module, and inspect names it as the source of a fact', () => {
  const files = { 'settings.gradle': "include ':app', ':ui'", 'ui/build.gradle': library('com.ui') };
  expect(configured({ gradleModule: ':ui', language: 'java' }, files).json(['inspect'])).toMatchObject({
    target: { dir: 'ui' },
    evidence: { language: { path: CONFIG, line: 3 } },
  });
});

test('may have a BOM, comments, CRLF and a trailing comma', () => {
  const project = app({ [CONFIG]: '\ufeff// ours\r\n{\r\n  "test": true, /* always */\r\n}\r\n' });
  expect(actionsOf(project.mvp('Login'), 'test')).toEqual(['create']);
});

test.each([
  ['{\n"langauge": "java"}', 'Did you mean "language"?'],
  ['{\n"base-package": "a"}', 'Did you mean "basePackage"?'],
  ['{\n"language": "Kotlin"}', 'Did you mean "kotlin"?'],
  ['{\n"test": "yes"}', 'Make it a JSON boolean.'],
  ['{\n"formatVersion": 2}', 'Update scaffold-mvp.'],
  ['{\n"test" true}', 'Fix the syntax on that line.'],
])('%j is refused at its line', (text, solution) => {
  expect(app({ [CONFIG]: text }).mvp('Login')).toMatchObject({
    status: 1,
    problems: [{ code: 'config-invalid', path: CONFIG, line: 2, solution }],
  });
});

test.each([
  ['gradleModule', ':gone', 'Set "gradleModule" to one of: :app.'],
  ['template', 'gone', 'Set "template" to one of: builtin.'],
  ...['namespace', 'package', 'parentPackage', 'basePackage'].map((key) => [key, 'com.new', expect.any(String)]),
])('an unusable %s is blamed on the config, not on the command line', (key, value, solution) => {
  expect(configured({ test: true, [key]: value }).mvp('Login')).toMatchObject({
    status: 1,
    problems: [{ code: 'config-invalid', path: CONFIG, line: 3, message: expect.stringContaining(value), solution }],
  });
});
