import { describe, expect, test } from 'vitest';
import { CODE, KOTLIN, app, buildScript, library } from '../support/apps.mjs';
import { generate } from '../support/library.mjs';
import { actionsOf, codesOf, pathOf } from '../support/project.mjs';

const SCRIPT = 'app/build.gradle';
const CATALOG = 'gradle/libs.versions.toml';
const BOM = "implementation platform('org.jetbrains.kotlin:kotlin-bom:1.8.22')";
const ANDROIDX = { 'gradle.properties': 'android.useAndroidX=true\n' };

const script = ({ levels = 'compileSdk 35\n  minSdk 24', lines = [], top = '' } = {}) =>
  `apply plugin: 'com.android.application'\n${top}\nandroid {\n  namespace 'com.x'\n  ${levels}\n}\ndependencies {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
const bare = (options, files) => app({ ...ANDROIDX, [SCRIPT]: script(options), ...files });

/** The lines that a run adds to a file. */
async function added(project, path = SCRIPT, options = {}) {
  const before = project.read(path).split('\n');
  expect((await generate(project, options)).problems).toEqual([]);
  return project
    .read(path)
    .split('\n')
    .filter((line) => !before.includes(line))
    .map((line) => line.trim());
}

const fragment = (version) => `implementation 'androidx.fragment:fragment:${version}'`;

describe('the version of the fragment library', () => {
  const kotlin = (version) => ({
    ...KOTLIN,
    'build.gradle': `plugins { id 'org.jetbrains.kotlin.android' version '${version}' apply false }`,
  });

  test.each([
    ['a Java-only app, whose Kotlin classes must be aligned', {}, {}, [fragment('1.8.5'), BOM]],
    ['a Kotlin app', {}, kotlin('2.0.21'), [fragment('1.8.5')]],
    ['Kotlin 1.6', {}, kotlin('1.6.21'), [fragment('1.3.6')]],
    [
      'Kotlin 1.6 on the classpath',
      {},
      {
        'build.gradle': `buildscript { ext.k = '1.6.21'\n dependencies { classpath "org.jetbrains.kotlin:kotlin-gradle-plugin:$k" } }`,
      },
      [fragment('1.3.6')],
    ],
    ['compileSdk 33', { levels: 'compileSdk 33\n minSdk 24' }, {}, [fragment('1.3.6')]],
    ['minSdk 19', { levels: 'compileSdk 35\n minSdk 19' }, {}, [fragment('1.3.6')]],
    ['a compileSdk that cannot be read', { levels: 'compileSdk level()\n minSdk 24' }, {}, [fragment('1.3.6')]],
    ['a minSdk that cannot be read', { levels: 'compileSdk 35\n minSdk level()' }, {}, [fragment('1.3.6')]],
    [
      'a compileSdk from extra.apply',
      { levels: 'compileSdk rootProject.extra["sdk"]\n minSdk 24' },
      { ...KOTLIN, 'build.gradle.kts': 'extra.apply {\n  set("sdk", 36)\n}' },
      [fragment('1.8.5')],
    ],
    [
      'a Kotlin platform of its own',
      { lines: ["implementation platform('org.jetbrains.kotlin:kotlin-bom:2.0.0')"] },
      {},
      [fragment('1.8.5')],
    ],
  ])('in %s', async (_, options, files, lines) => {
    expect(await added(bare(options, files))).toEqual(lines);
  });

  const withLibrary = (appOptions) =>
    bare(appOptions, {
      'settings.gradle': "include ':app', ':lib'",
      'lib/build.gradle': library('com.lib', { dependencies: [] }),
    });
  const uses = "implementation project(':lib')";

  test('suits the app that a library ends up in', async () => {
    const project = withLibrary({ levels: 'compileSdk 31\n minSdk 24', lines: [uses] });
    expect(await added(project, 'lib/build.gradle', { gradleModule: 'lib' })).toEqual([fragment('1.3.6')]);
  });

  test('is the one that the app has elsewhere', async () => {
    const project = withLibrary({ lines: [uses, fragment('1.2.5')] });
    expect(await added(project, 'lib/build.gradle', { gradleModule: 'lib' })).toEqual([fragment('1.2.5')]);
  });

  test("is the app's own on the support library", async () => {
    const project = withLibrary({ lines: [uses, "implementation 'com.android.support:appcompat-v7:27.1.1'"] });
    project.write({ 'gradle.properties': '' });
    expect(await added(project, 'lib/build.gradle', { gradleModule: 'lib' })).toEqual([
      "implementation 'com.android.support:support-v4:27.1.1'",
    ]);
  });

  test.each(['compileSdk 35', 'compileSdk 35\n minSdk 9'])('comes with a warning under `%s`', async (levels) => {
    const { problems } = await generate(bare({ levels }));
    expect(problems).toMatchObject([{ code: 'manual-step', solution: expect.stringContaining('minSdk') }]);
  });
});

describe('nothing is added', () => {
  const convention = (call) => ({
    [CATALOG]: '[libraries]\nfrag = "androidx.fragment:fragment:1.8.2"\n[bundles]\nui = ["frag"]\n',
    'buildSrc/src/main/kotlin/shared.gradle.kts': `dependencies {\n  ${call}\n}\n`,
  });

  test.each([
    'implementation(libs.library("frag"))',
    'implementation(libs.findLibrary("frag").get())',
    'add("implementation", libs.findBundle("ui").get())',
  ])('when a convention plugin has %s', async (call) => {
    expect(await added(bare({ top: "apply plugin: 'shared'" }, convention(call)))).toEqual([]);
  });

  test.each([
    'com.google.dagger:hilt-android:2.51.1',
    'com.google.dagger:dagger-android-support:2.51.1',
    'io.insert-koin:koin-android:3.5.6',
    'com.github.bumptech.glide:glide:4.16.0',
    'androidx.viewpager2:viewpager2:1.1.0',
  ])('when %s exports it', async (coordinates) => {
    expect(await added(bare({ lines: [`implementation '${coordinates}'`] }))).toEqual([]);
  });

  test('when the tenth Gradle module that it depends on exports it', async () => {
    const names = [...'abcdefghij'];
    const files = Object.fromEntries(
      names.map((name) => [`${name}/build.gradle`, library(`com.${name}`, { dependencies: [] })]),
    );
    files['j/build.gradle'] += `dependencies { api 'androidx.fragment:fragment:1.8.5' }`;
    files['settings.gradle'] = ['app', ...names].map((name) => `include ':${name}'\n`).join('');
    expect(await added(bare({ lines: names.map((name) => `implementation project(':${name}')`) }, files))).toEqual([]);
  });
});

test.each(['debugImplementation', 'runtimeOnly', 'compileOnly', 'testImplementation'])(
  'a library under %s is not there for the screen',
  async (name) => {
    const project = bare({ lines: [`${name} 'androidx.fragment:fragment:1.8.5'`] }, KOTLIN);
    expect(await added(project)).toEqual([fragment('1.8.5')]);
  },
);

describe('a version catalog', () => {
  const usesCatalog = { lines: ['implementation libs.clock'] };
  const CLOCK = '[libraries]\nclock = "org.plum:clock:1.0"\n';

  test.each([
    ['androidx-fragment = "androidx.fragment:fragment:1.8.9"', 'implementation libs.androidx.fragment'],
    ['frag_ktx = { module = "androidx.fragment:fragment-ktx", version = "1.6.2" }', 'implementation libs.frag.ktx'],
  ])('gives its entry %s', async (entry, line) => {
    const project = bare(usesCatalog, { ...KOTLIN, [CATALOG]: `${CLOCK}${entry}\n` });
    expect(await added(project)).toEqual([line]);
    expect(project.read(CATALOG)).toBe(`${CLOCK}${entry}\n`);
  });

  test('does not give an entry that the compileSdk rules out', async () => {
    const options = { levels: 'compileSdk 30\n minSdk 24', lines: ["implementation 'a:a:1'"] };
    const project = bare(options, { [CATALOG]: `${CLOCK}frag = "androidx.fragment:fragment:1.8.9"\n` });
    expect(await added(project)).toEqual([fragment('1.3.6')]);
  });

  test.each([
    [CLOCK, ['androidx-fragment = "androidx.fragment:fragment:1.8.5"'], 'libs.androidx.fragment'],
    [
      '[versions]\nclock = "1"\n\n[libraries]\nclock = { group = "org.plum", name = "clock", version.ref = "clock" }\n',
      [
        'fragment = "1.8.5"',
        'androidx-fragment = { group = "androidx.fragment", name = "fragment", version.ref = "fragment" }',
      ],
      'libs.androidx.fragment',
    ],
    [
      `${CLOCK}core = "androidx.core:core:1.9.0"\nfragment = "org.plum:fragment:1"\n`,
      ['fragment2 = "androidx.fragment:fragment:1.8.5"'],
      'libs.fragment2',
    ],
    [
      `${CLOCK}androidx = "org.plum:androidx:1"\n`,
      ['androidxFragment = "androidx.fragment:fragment:1.8.5"'],
      'libs.androidxFragment',
    ],
  ])('that holds every version gets an entry in its style (%#)', async (text, lines, accessor) => {
    const project = bare(usesCatalog, { ...KOTLIN, [CATALOG]: text });
    expect(await added(project, CATALOG)).toEqual(lines);
    expect(project.read(SCRIPT)).toContain(`implementation ${accessor}\n`);
    expect(actionsOf(await generate(project, { names: ['Signup'] }), 'gradle')).toEqual([]);
  });

  test('that holds only some is left alone', async () => {
    const project = bare(
      { lines: ['implementation libs.clock', "implementation 'a:a:1'"] },
      { ...KOTLIN, [CATALOG]: CLOCK },
    );
    expect(await added(project)).toEqual([fragment('1.8.5')]);
  });
});

test('the lines are printed instead with --no-gradle', () => {
  const project = bare();
  expect(project.run(['mvp', 'Login', '--no-gradle']).stderr).toContain(`${fragment('1.8.5')}; ${BOM}`);
  expect(project.read(SCRIPT)).toBe(script());
});

describe('--test writes for the runner that the module has', () => {
  const [FOUR, FIVE, VINTAGE] = [
    'junit:junit:4.13.2',
    'org.junit.jupiter:junit-jupiter:5.10.2',
    'org.junit.vintage:junit-vintage-engine:5.10.2',
  ];
  const PLATFORM = 'tasks.withType(Test).configureEach { useJUnitPlatform() }';
  const own = { 'app/src/test/java/com/x/ATest.java': 'package com.x;\nimport org.junit.jupiter.api.Test;' };

  test.each([
    ['no JUnit', [], '', {}, 4, FOUR, []],
    ['both, on the platform', [FOUR, FIVE], PLATFORM, {}, 5, undefined, []],
    ['both, with the plugin', [FOUR, FIVE], "apply plugin: 'de.mannodermaus.android-junit5'", {}, 5, undefined, []],
    ['both, with the launcher', [FOUR, FIVE, 'org.junit.platform:junit-platform-launcher:1'], '', {}, 5, undefined, []],
    ['both, and Jupiter tests', [FOUR, FIVE], '', own, 5, undefined, []],
    ['both, off the platform', [FIVE, FOUR], '', {}, 4, undefined, []],
    ['Vintage alone', [FOUR, VINTAGE], PLATFORM, {}, 4, undefined, []],
    ['the platform and no engine for JUnit 4', [FOUR], PLATFORM, {}, 5, FIVE, []],
    ['Jupiter, off the platform', [FIVE], '', {}, 5, undefined, ['manual-step']],
    ['TestNG', [FOUR], 'tasks.withType(Test) { useTestNG() }', {}, 4, undefined, ['manual-step']],
  ])('with %s', async (_, libraries, top, files, junit, addition, codes) => {
    const before = script({
      top,
      lines: [fragment('1.3.6'), ...libraries.map((each) => `testImplementation '${each}'`)],
    });
    const project = app({ ...files, [SCRIPT]: before });
    const result = await generate(project, { test: true });
    expect(codesOf(result)).toEqual(codes);
    expect(project.read(pathOf(result, 'test')).includes('org.junit.jupiter')).toBe(junit === 5);
    expect(project.read(SCRIPT)).toBe(
      addition ? before.replace(/}\n$/, `  testImplementation '${addition}'\n}\n`) : before,
    );
  });
});

describe('resources that are switched off', () => {
  const OFF = 'android.library.defaults.buildfeatures.androidresources=false\n';
  const PATH = 'lib/build.gradle';
  const lib = (lines, files) =>
    app({
      'settings.gradle': "include ':app', ':lib'",
      [PATH]: library('com.lib', { android: `namespace 'com.lib'\n${lines}` }),
      ...files,
    });
  const plugin9 = { 'build.gradle': "plugins { id 'com.android.library' version '9.0.0' apply false }" };

  test.each([
    ['by default', '', { 'gradle.properties': OFF }, ['buildFeatures.androidResources = true']],
    ['by default, under plugin 9', '', { 'gradle.properties': OFF, ...plugin9 }, ['androidResources.enable = true']],
    ['in the script', 'buildFeatures { androidResources false }', {}, ['buildFeatures { androidResources true }']],
    ['in the newer spelling', 'androidResources.enable = false', {}, ['androidResources.enable = true']],
    [
      'in the root script',
      '',
      { 'build.gradle': 'subprojects { android { buildFeatures.androidResources = false } }' },
      ['buildFeatures.androidResources = true'],
    ],
    ['by default, and on in the script', 'buildFeatures.androidResources = true', { 'gradle.properties': OFF }, []],
  ])('%s are turned on', async (_, lines, files, expected) => {
    const project = lib(lines, files);
    expect(await added(project, PATH, { gradleModule: 'lib' })).toEqual(expected);
    expect(await added(project, PATH, { gradleModule: 'lib', names: ['Signup'] })).toEqual([]);
  });

  test('are a step with --no-gradle, and no matter for an application', async () => {
    const project = lib('', { 'gradle.properties': OFF });
    expect(codesOf(await generate(project, { gradleModule: 'lib', gradle: false }))).toEqual(['manual-step']);
    expect(await added(project, SCRIPT, { names: ['Signup'] })).toEqual([]);
  });
});

test('a screen follows base classes on the platform Fragment after the project has moved to AndroidX', async () => {
  const project = app({ [SCRIPT]: buildScript({ dependencies: [] }) });
  await generate(project, { activity: false });
  project.write(ANDROIDX);
  expect(actionsOf(await generate(project, { names: ['Signup'] }), 'gradle')).toEqual([]);
  expect(project.read(`${CODE}/base/MvpBaseActivity.java`)).not.toContain('androidx');
});
