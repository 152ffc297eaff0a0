import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CODE, MANIFEST, app, appFiles, buildScript, library, manifest } from '../support/apps.mjs';
import { TestProject, codesOf, pathOf } from '../support/project.mjs';

const below = (dir, files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [`${dir}/${path}`, text]));
const application = (dir, options) =>
  below(dir, { 'build.gradle': buildScript(), 'src/main/AndroidManifest.xml': manifest(options) });
const inspect = (files, ...flags) => new TestProject(files).json(['inspect', ...flags]);

describe('the root', () => {
  test.each(['.', 'app', CODE, 'gradle/wrapper'])('is found from %s', (cwd) => {
    const project = app({ 'gradle/wrapper/a': '' });
    expect(project.json(['inspect'], { cwd })).toMatchObject({ root: project.root, target: { dir: 'app' } });
  });

  test('is found from a file, and through a symlink', () => {
    const project = app();
    fs.symlinkSync(project.root, project.path('../link'));
    expect(project.json(['inspect', '--project', MANIFEST]).target.dir).toBe('app');
    expect(pathOf(project.mvp('A', '--project', '../link'), 'activity')).toBe(`${CODE}/a/AActivity.java`);
  });

  test.each(['.', 'lib/screens'])('is found beside the %s of a React Native or Flutter app', (cwd) => {
    const settings = "apply from: '../node_modules/absent.gradle'\nincludeBuild('../node_modules/x')\ninclude ':app'";
    const android = below('android', appFiles({ 'settings.gradle': settings }));
    const project = new TestProject({ 'package.json': '{}', 'lib/screens/a.js': '', ...android });
    expect(project.json(['inspect'], { cwd }).root).toBe(project.path('android'));
  });

  test('is above build logic that has settings of its own', () => {
    const project = app({ 'build-logic/settings.gradle.kts': '', 'build-logic/build.gradle.kts': '' });
    expect(project.json(['inspect'], { cwd: 'build-logic' }).root).toBe(project.root);
  });

  test('is not guessed among several', () => {
    const { status, problems } = inspect({ ...below('one', appFiles()), ...below('two', appFiles()) });
    expect([status, problems[0].code]).toEqual([2, 'project-ambiguous']);
    expect(problems[0].message).toContain('one, two');
  });

  test.each(['java/src/main/java', 'my apps/安卓 (1)', 'build'])('may lie under %s', (folder) => {
    expect(app({}, folder).mvp('Login').changes).toEqual(app().mvp('Login').changes);
  });

  test('may be the app itself', () => {
    const files = { 'settings.gradle': '', ...application('.') };
    expect(inspect(files).target).toMatchObject({ dir: '.', sourceRoot: 'src/main/java' });
  });

  test('may be an Eclipse project', () => {
    const { target } = inspect({
      'AndroidManifest.xml': manifest({ attributes: ' package="com.old"' }),
      'project.properties': 'target=android-19',
      'libs/android-support-v4.jar': '',
      'src/com/old/A.java': 'package com.old;',
    });
    expect(target).toMatchObject({ dir: '.', namespace: 'com.old', sourceRoot: 'src', resRoot: 'res', ui: 'support' });
  });

  test('must hold Android code', () => {
    expect(codesOf(inspect({ 'settings.gradle': '', 'build.gradle': "apply plugin: 'java'" }))).toEqual([
      'no-android-module',
    ]);
  });
});

describe('settings', () => {
  test.each([
    ['a capital', "include ':App'", 'App'],
    ['no colon, continued lines, an absent one', "include 'gone',\n  'mobile'", 'mobile'],
    ['a nested path', 'include (":apps:phone")', 'apps/phone'],
    ['a remapped folder', "include ':app'\nproject(':app').projectDir = new File(rootDir, 'code/main')", 'code/main'],
    ['a remapping with file()', 'include(":app")\nproject(":app").projectDir = file("code")', 'code'],
    ['a remapping setter', "include ':m'\nproject(':m').setProjectDir(file('libs/m'))", 'libs/m'],
    ['a function reference', 'include(":gone")\nlistOf(":mobile").forEach(::include)', 'mobile'],
    ['a computed list', "rootDir.eachDir { include ':' + it.name }", 'mobile'],
  ])('with %s', (_, settings, dir) => {
    expect(inspect({ 'settings.gradle': settings, ...application(dir) }).target.dir).toBe(dir);
  });

  test('that are static win over what lies on disk', () => {
    const settings = "// include ':old'\ninclude ':new'";
    const { gradleModules } = inspect({ 'settings.gradle': settings, ...application('old'), ...application('new') });
    expect(gradleModules).toEqual([{ path: ':new', dir: 'new', kind: 'application' }]);
  });
});

describe('the kind of a Gradle module', () => {
  const android = '\nandroid { namespace = "com.x" }';
  const logic = 'build-logic/src/main/kotlin';

  test.each([
    ['application', 'an applied id', 'apply(plugin = "com.android.application")', {}],
    ['dynamic-feature', 'its id', 'plugins { id("com.android.dynamic-feature") }', {}],
    [
      'application',
      'a catalog alias',
      'plugins { alias(libs.plugins.agp.main) }',
      { 'gradle/libs.versions.toml': '[plugins]\nagp-main = { id = "com.android.application", version = "8" }' },
    ],
    [
      'application',
      'a precompiled convention plugin',
      'plugins { id("team.app") }',
      { [`${logic}/team.app.gradle.kts`]: 'plugins { id("com.android.application") }' },
    ],
    [
      'application',
      'a convention plugin class',
      'plugins { id("team.app") }',
      {
        'build-logic/build.gradle.kts':
          'gradlePlugin { plugins { register("a") {\nid = "team.app"\nimplementationClass = "AppPlugin"\n} } }',
        [`${logic}/AppPlugin.kt`]:
          'class AppPlugin { fun apply(p: Project) { p.pluginManager.apply("com.android.application") } }',
      },
    ],
    [
      'library',
      'the applied id',
      'plugins {\nid("com.android.application") apply false\nid("com.android.library")\n}',
      {},
    ],
  ])('is %s by %s', (kind, _, script, files) => {
    const settings = 'pluginManagement { includeBuild("build-logic") }\ninclude(":m")';
    const result = inspect({ 'settings.gradle.kts': settings, 'm/build.gradle.kts': script + android, ...files });
    expect(result.gradleModules).toEqual([{ path: ':m', dir: 'm', kind }]);
  });
});

describe('the target', () => {
  const layers = {
    'settings.gradle': "include ':app', ':data', ':feature:auth'",
    'data/build.gradle': "apply plugin: 'java-library'",
    'feature/auth/build.gradle': library('com.auth'),
  };
  const two = (watch) => ({
    'settings.gradle': "include ':phone', ':watch'",
    ...application('phone'),
    ...application('watch', watch),
  });

  test('is the Gradle module that the run starts in', () => {
    expect(app(layers).json(['inspect'], { cwd: 'feature/auth' }).target.namespace).toBe('com.auth');
  });

  test.each([':feature:auth', 'feature/auth', 'feature:auth'])('is the one named %s', (name) => {
    expect(app(layers).json(['inspect', '--gradle-module', name], { cwd: 'app' }).target.dir).toBe('feature/auth');
  });

  test.each(['data', 'unlisted'])('is the app, with a warning, from inside %s', (cwd) => {
    const result = app({ ...layers, ...application('unlisted') }).json(['inspect'], { cwd });
    expect([result.target.dir, ...codesOf(result)]).toEqual(['app', 'gradle-module-defaulted']);
  });

  test('is the only application with a launcher', () => {
    expect(inspect(two({ launcher: false })).target.dir).toBe('phone');
  });

  test('is not guessed between two applications', () => {
    const { status, problems } = new TestProject(two()).mvp('Login');
    expect(status).toBe(2);
    expect(problems).toMatchObject([{ code: 'gradle-module-ambiguous', choices: [':phone', ':watch'] }]);
  });

  test('--into sets the Gradle module, the source set and the parent package', () => {
    const folder = 'feature/auth/src/paid/java/com/auth/ui';
    const result = app({ ...layers, [`${folder}/A.java`]: 'package com.auth.ui;' }).mvp('Login', '--into', folder);
    expect(pathOf(result, 'activity')).toBe(`${folder}/login/LoginActivity.java`);
    expect(pathOf(result, 'layout')).toBe('feature/auth/src/paid/res/layout/activity_login.xml');
    expect(pathOf(result, 'manifest')).toBe('feature/auth/src/paid/AndroidManifest.xml');
    expect(pathOf(result, 'base')).toBe('feature/auth/src/main/java/com/auth/base/BaseView.java');
  });
});
