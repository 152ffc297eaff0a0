import { expect, test } from 'vitest';
import { CODE, KOTLIN, app } from '../support/apps.mjs';
import { codesOf, pathOf } from '../support/project.mjs';

test.each([
  ['user-profile', 'userprofile/UserProfile', 'user_profile'],
  ['user_profile', 'userprofile/UserProfile', 'user_profile'],
  ['user profile', 'userprofile/UserProfile', 'user_profile'],
  ['userProfile', 'userprofile/UserProfile', 'user_profile'],
  ['USER_PROFILE', 'userprofile/UserProfile', 'user_profile'],
  ['UserProfileActivity', 'userprofile/UserProfile', 'user_profile'],
  ['HTTPLog', 'httplog/HTTPLog', 'http_log'],
  ['OAuth2Login', 'oauth2login/OAuth2Login', 'oauth2_login'],
  ['Object', 'object/Object', 'object'],
  ['In', 'in/In', 'in'],
  ['View', 'view/View', 'view'],
  ['Layout', 'layout/Layout', 'layout'],
])('%s gives %s', (typed, stem, resource) => {
  const result = app().mvp(typed, '--dry-run');
  expect(pathOf(result, 'activity')).toBe(`${CODE}/${stem}Activity.java`);
  expect(pathOf(result, 'layout')).toBe(`app/src/main/res/layout/activity_${resource}.xml`);
});

test.each([
  ['Switch', /Java keyword/],
  ['New', /Java keyword/],
  ['Package', /Java keyword/],
  ['Base', /base classes/],
  ['Aux', /Windows/],
  ['2fa', /digit/],
  ['登录', /ASCII/],
  ['../x', /"\."/],
  ['', /empty/],
  ['A'.repeat(81), /longer than 80/],
])('%s is refused, and the suggested name works', (typed, cause) => {
  const project = app();
  const before = project.tree();
  const { status, problems } = project.mvp('Fine', typed);
  expect([status, problems[0].code]).toEqual([2, 'name-invalid']);
  expect(problems[0].message).toMatch(cause);
  expect(project.tree()).toEqual(before);
  expect(project.mvp(/such as (\w+)/.exec(problems[0].solution)[1]).status).toBe(0);
});

test('a keyword is a fine name once it no longer names the package', () => {
  expect(pathOf(app().mvp('Switch', '--package', 'com.x.ui'), 'activity')).toBe(`${CODE}/ui/SwitchActivity.java`);
});

test.each([
  ['--package', 'com.x.new', 'package-invalid'],
  ['--package', 'java.ui', 'package-invalid'],
  ['--package', '../up', 'package-invalid'],
  ['--base-package', 'com..x', 'package-invalid'],
  ['--namespace', 'com.x;', 'package-invalid'],
  ['--date', '2026-02-30', 'date-invalid'],
  ['--language', 'scala', 'usage'],
  ['--gradle-module', ':nope', 'gradle-module-not-found'],
  ['--into', 'app/src/main/res', 'into-invalid'],
])('%s %s is bad usage', (flag, value, code) => {
  const result = app().mvp('Login', flag, value);
  expect([result.status, ...codesOf(result)]).toEqual([2, code]);
});

function headerOf(files, ...flags) {
  const project = app(files);
  return /\/\*\*[^]*?\*\//.exec(project.read(pathOf(project.mvp('Login', ...flags), 'presenter')))[0];
}

test.each(["O'Neil & Sons <a@b.c>", '张三', '{{name}}', '$& $1', '--x'])('the author %s stays as typed', (author) => {
  expect(headerOf({}, `--author=${author}`)).toContain(`@author ${author}\n`);
});

test('javac finds no unicode escape in a header, and Kotlin keeps the single backslash', () => {
  expect(headerOf({}, '--author', 'CORP\\user')).toContain('CORP\\\\user');
  expect(headerOf(KOTLIN, '--author', 'CORP\\user')).toContain('CORP\\user');
});

test('a description can neither end nor nest its comment', () => {
  expect(headerOf(KOTLIN, '--description', 'a */ b /* c\nd')).toMatch(/^\/\*\*\n \* a \* \/ b \/ \* c d\n[^]*@author/);
});

test('the date is the flag, else SOURCE_DATE_EPOCH, else today', () => {
  expect(headerOf({}, '--date', '2031-12-05')).toContain('2031/12/05');
  expect(headerOf({})).toContain('2026/01/02');
  const project = app();
  const today = () => new Date().toISOString().slice(0, 10).replaceAll('-', '/');
  const before = today();
  project.run(['mvp', 'Login'], { env: { SOURCE_DATE_EPOCH: '', TZ: 'UTC' } });
  expect(project.read(`${CODE}/login/LoginPresenter.java`)).toMatch(new RegExp(`${before}|${today()}`));
});
