import { describe, expect, test } from 'vitest';
import { appFiles, manifest } from '../support/apps.mjs';
import { TestProject, codesOf, pathOf } from '../support/project.mjs';

const below = (dir, files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [`${dir}/${path}`, text]));
const flat = (root, files, launcher = true) => ({
  'AndroidManifest.xml': manifest({ attributes: ' package="com.x"', launcher }),
  [`${root}/com/x/MainActivity.java`]: 'package com.x;\nclass MainActivity {}',
  ...files,
});
const pom = (packaging) => ({ 'pom.xml': `<project><packaging>${packaging}</packaging></project>` });

describe('among projects without Gradle', () => {
  test.each([
    ['an Eclipse library', flat('src', { 'project.properties': 'android.library=true' })],
    ['a Maven library', flat('src', pom('apklib'))],
    ['tests, which have no launcher', flat('src', {}, false)],
  ])('the app beside %s is the target', (_, other) => {
    const project = new TestProject({ ...below('Aid', other), ...below('Tally', flat('src')) });
    expect(project.json(['inspect']).root).toBe(project.path('Tally'));
  });

  test('two apps are a question', () => {
    const project = new TestProject({ ...below('A', flat('src')), ...below('B', flat('src')) });
    expect(codesOf(project.json(['inspect']))).toEqual(['project-ambiguous']);
  });
});

test.each([
  ['beside the manifest', flat('src/main/java', pom('apk'))],
  ['with the manifest in src/main', { ...below('src/main', flat('java')), ...pom('apk') }],
])('a Maven project %s gets its sources where the package lines show', (_, files) => {
  const result = new TestProject({ ...files, 'src/test/java/T.java': 'class T {}' }).mvp('Login', '--test');
  expect(pathOf(result, 'activity')).toBe('src/main/java/com/x/login/LoginActivity.java');
  expect(pathOf(result, 'test')).toBe('src/test/java/com/x/login/LoginPresenterTest.java');
});

describe('a Soong module', () => {
  const soong = (name) => new TestProject(flat('src', { 'Android.bp': `android_app { static_libs: ["${name}"] }` }));

  test('has the libraries that it names', () => {
    const project = soong('androidx.appcompat_appcompat');
    expect(codesOf(project.mvp('Login'))).toEqual([]);
    expect(project.read('src/com/x/base/MvpBaseActivity.java')).toContain('extends AppCompatActivity');
  });

  test('is told the Soong name of one that it lacks', () => {
    expect(soong('androidx.core_core').mvp('Login').problems).toMatchObject([
      { path: 'Android.bp', solution: 'Add to its static libraries: "androidx.fragment_fragment"' },
    ]);
  });
});

test('an unknown build system is named as the cause, and the flags that it suggests work', () => {
  const project = new TestProject({ 'MODULE.bazel': '', ...below('app/src/main', flat('java', { BUILD: '' })) });
  const before = project.tree();
  const flags = ['--project', project.path('app/src/main'), '--namespace'];
  for (const cwd of ['.', 'app/src/main/java']) {
    const [problem] = project.json(['mvp', 'Login'], { cwd }).problems;
    expect(problem.message).toContain('has a manifest, but its build system');
    expect(problem.solution).toContain(flags.join(' '));
  }
  expect(pathOf(project.mvp('Login', ...flags, 'com.x'), 'activity')).toBe('java/com/x/login/LoginActivity.java');
  expect(project.json(['remove', 'Login'], { cwd: 'app/src/main' }).status).toBe(0);
  expect(project.has('app/src/main/java/com/x/login')).toBe(false);
  expect(project.tree()).toMatchObject(before);
});

const EXPO = { 'package.json': '{ "dependencies": { "expo": "1" } }' };

test.each([
  ['Cordova', 'platforms/android', { 'config.xml': '<widget id="a" />' }, true],
  ['NativeScript', 'platforms/android', { 'package.json': '{ "dependencies": { "@nativescript/core": "1" } }' }, true],
  ['Expo', 'android', { ...EXPO, '.gitignore': 'a\r\n/android\r\n' }, true],
  ['Expo with a committed folder', 'android', { ...EXPO, '.gitignore': 'android/build\n' }, false],
  ['a repository of several platforms', 'platforms/android', {}, false],
])('%s in %s: a warning that the screen will be lost, or none', (tool, dir, files, isLost) => {
  const project = new TestProject({ ...below(dir, appFiles()), ...files });
  const lost = {
    code: 'folder-regenerated',
    message: expect.stringContaining(`${project.path(dir)} is made anew by ${tool}`),
  };
  expect(project.mvp('Login').problems).toMatchObject(isLost ? [lost] : []);
});
