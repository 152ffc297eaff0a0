import { describe, expect, test } from 'vitest';
import { CODE, KOTLIN, app, buildScript, library } from '../support/apps.mjs';
import { generate, inspect } from '../support/library.mjs';
import { codesOf, pathOf } from '../support/project.mjs';

const noLibraries = { 'app/build.gradle': buildScript({ dependencies: [] }) };
const plugin = (version) => ({
  'build.gradle': `plugins { id 'com.android.application' version '${version}' apply false }`,
});

describe('Android Gradle plugin 9', () => {
  test.each([
    ['in the root script', plugin('9.1.0'), 'androidx'],
    [
      'on the classpath',
      { 'build.gradle': "buildscript { dependencies { classpath 'com.android.tools.build:gradle:9.0.0-rc01' } }" },
      'androidx',
    ],
    [
      'in the settings',
      {
        'settings.gradle': `pluginManagement { plugins { id("com.android.library") version("9.0.1") } }\ninclude ':app'`,
      },
      'androidx',
    ],
    [
      'in the catalog',
      {
        'gradle/libs.versions.toml':
          '[versions]\nagp = "9.1.0"\n[plugins]\na = { id = "com.android.application", version.ref = "agp" }',
      },
      'androidx',
    ],
    ['with the flag off', { ...plugin('9.1.0'), 'gradle.properties': 'android.useAndroidX=false' }, 'platform'],
    ['not yet there', plugin('8.13.0'), 'platform'],
  ])('%s gives the UI library %#', async (_, files, ui) => {
    expect((await inspect(app({ ...noLibraries, ...files }))).ui).toBe(ui);
  });

  test('compiles Kotlin with no plugin, unless that is switched off', async () => {
    const kotlinIn = async (files) =>
      codesOf(await generate(app({ ...plugin('9.1.0'), ...files }), { language: 'kotlin' }));
    expect(await kotlinIn({})).toEqual([]);
    expect(await kotlinIn({ 'gradle.properties': 'android.builtInKotlin=false' })).toEqual(['kotlin-not-set-up']);
  });

  const ADDED = 'app/src/screens/java';
  test.each([
    ['9.1.0', '', CODE],
    ['9.1.0', 'kotlin.directories += "src/screens/java"', `${ADDED}/com/x`],
    ['8.5.2', '', `${ADDED}/com/x`],
  ])('at version %s, with `%s`, Kotlin for an added Java root goes to %s', async (version, line, folder) => {
    const android = `namespace 'com.x'\nsourceSets.named("main") {\njava.directories += "src/screens/java"\n${line}\n}`;
    const files = {
      ...KOTLIN,
      ...plugin(version),
      'app/build.gradle': buildScript({ android }),
      [`${ADDED}/com/x/ui/A.java`]: 'package com.x.ui;',
    };
    const result = await generate(app(files), { into: `${ADDED}/com/x/ui`, language: 'kotlin' });
    expect(pathOf(result, 'fragment')).toBe(`${folder}/ui/login/LoginFragment.kt`);
    expect(pathOf(result, 'base')).toBe(`${folder}/base/BaseView.kt`);
  });
});

test.each([
  ['no code', {}, 'androidx'],
  ['code of its own', { 'lib/src/main/java/com/lib/A.java': 'package com.lib;' }, 'platform'],
])('a library with %s has the UI library %#', async (_, files, ui) => {
  const project = app({
    'settings.gradle': "include ':app', ':lib'",
    'lib/build.gradle': library('com.lib', { dependencies: [] }),
    ...files,
  });
  expect((await inspect(project, { gradleModule: 'lib' })).ui).toBe(ui);
});

describe('explicit API mode', () => {
  const withTop = (top) => ({ 'app/build.gradle': buildScript({ top }) });

  test.each([
    [withTop('kotlin { explicitApi() }'), true],
    [withTop('kotlin { explicitApiWarning() }'), true],
    [withTop('kotlin.explicitApi = ExplicitApiMode.Strict'), true],
    [withTop('kotlin { compilerOptions { freeCompilerArgs.addAll("-Xa", "-Xexplicit-api=strict") } }'), true],
    [
      {
        ...withTop("apply plugin: 'strict'"),
        'buildSrc/src/main/kotlin/strict.gradle.kts': 'kotlin { explicitApi() }',
      },
      true,
    ],
    [{ [`${CODE}/MainActivity.kt`]: 'package com.x\n\npublic class MainActivity\n' }, true],
    [withTop('kotlin { explicitApi() }\nkotlin { explicitApi = ExplicitApiMode.Disabled }'), false],
    [withTop('// explicitApi()'), false],
  ])('is seen in %j: %s', async (files, isOn) => {
    const project = app({ ...KOTLIN, ...files });
    const presenter = project.read(pathOf(await generate(project), 'presenter'));
    expect(presenter.includes('public class LoginPresenter')).toBe(isOn);
  });
});
