import { describe, expect, test } from 'vitest';
import { MANIFEST, app, buildScript, library, manifest } from '../support/apps.mjs';
import { codesOf, pathOf } from '../support/project.mjs';

const APPCOMPAT = 'androidx.appcompat:appcompat:1.6.1';
const android = (lines) => ({ 'app/build.gradle': buildScript({ android: `namespace 'com.x'\n${lines}` }) });
const withLibrary = (files) =>
  app({
    'settings.gradle': "include ':app', ':lib'",
    'app/build.gradle': buildScript({ dependencies: [':lib', APPCOMPAT] }),
    'lib/build.gradle': library('com.lib'),
    ...files,
  });
const targetOf = (project, ...flags) => project.json(['inspect', ...flags]).target;

describe("the root's subprojects block", () => {
  const settings = "android { buildFeatures { viewBinding true }\n resourcePrefix 'lib_' }";

  test('reaches only the modules that have the plugin it waits for', () => {
    const project = withLibrary({
      'build.gradle': `subprojects { plugins.withId('com.android.library') { ${settings} } }`,
    });
    expect(targetOf(project)).toMatchObject({ viewBinding: false, resourcePrefix: '' });
    expect(targetOf(project, '--gradle-module', 'lib')).toMatchObject({ viewBinding: true, resourcePrefix: 'lib_' });
  });

  test('does not outweigh the app behind a condition that cannot be read', () => {
    const script = `subprojects { if (isLibrary(it)) { apply plugin: 'com.android.library'\n${settings} } }`;
    expect(targetOf(withLibrary({ 'build.gradle': script }))).toMatchObject({
      kind: 'application',
      viewBinding: false,
    });
  });
});

test.each([
  ["sourceSets.main { if (project.hasProperty('alone')) { manifest.srcFile 'other.xml' } }", MANIFEST],
  ["sourceSets.main { if (isAlone()) { manifest.srcFile 'other.xml' } }", MANIFEST],
  ['with(sourceSets["main"]) { manifest.srcFile("other.xml") }', 'app/other.xml'],
  ['sourceSets.named("main") { it.manifest.srcFile("other.xml") }', 'app/other.xml'],
])('with `%s` the manifest is %s', (lines, path) => {
  expect(targetOf(app({ ...android(lines), 'app/other.xml': manifest() })).manifest).toBe(path);
});

test("layouts go in the module's own res before a shared one", () => {
  const files = { 'shared/res/raw/a': '', 'app/src/main/res/raw/b': '' };
  const project = app({ ...files, ...android("sourceSets.main.res.srcDirs = ['../shared/res', 'src/main/res']") });
  expect(targetOf(project).resRoot).toBe('app/src/main/res');
});

test("the config's namespace is for the default Gradle module alone", () => {
  const project = withLibrary({ '.scaffold/config.json': '{ "namespace": "com.given" }' });
  expect([targetOf(project).namespace, targetOf(project, '--gradle-module', 'lib').namespace]).toEqual([
    'com.given',
    'com.lib',
  ]);
});

test('a module that reuses a base on AppCompat gets that library', () => {
  const project = withLibrary({
    'app/build.gradle': buildScript({ dependencies: [':lib', 'androidx.core:core:1.9.0'] }),
  });
  project.mvp('Help', '--gradle-module', 'lib');
  expect(pathOf(project.mvp('Login'), 'base')).toMatch(/^lib\//);
  expect(project.read('app/build.gradle')).toContain(APPCOMPAT);
});

test.each([
  ['lib', 'app'],
  ['app', 'lib'],
])('a layout in %s clashes with its namesake in %s, since resources merge', (existing, target) => {
  const path = `${existing}/src/main/res/layout/activity_login.xml`;
  const { problems } = withLibrary({ [path]: '<a />' }).mvp('Login', '--gradle-module', target);
  expect(problems).toMatchObject([{ code: 'name-clash', path }]);
});

test.each([
  ['lib/src/main/kotlin/com/x/login/LoginPresenter.kt', 'app'],
  ['app/src/main/java/com/x/login/LoginFragment.java', 'lib'],
])('%s clashes with its namesake in %s, since both are packaged', (path, target) => {
  const project = withLibrary({ [path]: 'package com.x.login' });
  const { problems } = project.mvp('Login', '--gradle-module', target, '--package', 'com.x.login');
  expect(problems).toMatchObject([{ code: 'name-clash', path }]);
});

test('two layouts that would have one binding class clash', () => {
  const files = { 'app/src/main/res/layout/fragment_step_2.xml': '<a />' };
  expect(codesOf(app({ ...files, ...android('buildFeatures.viewBinding true') }).mvp('Step2'))).toEqual(['name-clash']);
  expect(codesOf(app(files).mvp('Step2'))).toEqual([]);
});

test('each flavour can have its own screen of one name, with its own test', () => {
  const roots = { 'app/src/free/java/.keep': '', 'app/src/paid/java/.keep': '' };
  const project = app({ ...roots, ...android('productFlavors {\nfree {}\npaid {}\n}') });
  const into = (flavour) => project.mvp('Login', '--test', '--into', `app/src/${flavour}/java`);
  expect([into('free'), into('paid')].map((result) => [result.status, pathOf(result, 'test')])).toEqual([
    [0, 'app/src/testFree/java/com/x/login/LoginPresenterTest.java'],
    [0, 'app/src/testPaid/java/com/x/login/LoginPresenterTest.java'],
  ]);
  expect(project.mvp('Login').status).toBe(3);
});

test('a Kotlin Multiplatform library gets host tests, and steps in place of a build script edit', () => {
  const script =
    'plugins { id "com.android.kotlin.multiplatform.library" }\nkotlin { androidLibrary { namespace = "com.lib" } }';
  const project = withLibrary({
    'lib/build.gradle': script,
    'lib/src/androidMain/kotlin/com/lib/A.kt': 'package com.lib',
  });
  const result = project.mvp('Login', '--test', '--gradle-module', 'lib');
  expect(pathOf(result, 'test')).toBe('lib/src/androidHostTest/kotlin/com/lib/login/LoginPresenterTest.kt');
  expect(result.problems.map(({ solution }) => solution).join()).toMatch(/junit:junit.*androidResources/);
  expect(project.read('lib/build.gradle')).toBe(script);
});
