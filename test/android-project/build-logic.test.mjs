import { describe, expect, test } from 'vitest';
import { app, buildScript, library } from '../support/apps.mjs';
import { generate, inspect } from '../support/library.mjs';
import { codesOf, pathOf } from '../support/project.mjs';

const LOGIC = 'buildSrc/src/main/kotlin';
const conventionApp = (plugin, helpers = '', files = {}) =>
  app({
    'app/build.gradle': "plugins { id 'com.android.application'\nid 'team' }\nandroid { namespace 'com.x' }",
    'gradle/libs.versions.toml': '[versions]\ncompile-sdk = "34"\n',
    [`${LOGIC}/team.gradle.kts`]: plugin,
    [`${LOGIC}/Helpers.kt`]: helpers,
    ...files,
  });
const SETS_SDK = '{\n  compileSdk = 34\n}';
const CATALOG =
  'val Project.catalog: VersionCatalog\n  get() = extensions.getByType<VersionCatalogsExtension>()\n    .named("libs")\n';

describe('compileSdk is read through', () => {
  test.each([
    ['a helper on a receiver', 'project.shared()', `fun Project.shared() ${SETS_SDK}`],
    ['a helper on a generic type', 'android.shared()', `internal fun <T> Common<*, T>.shared() ${SETS_SDK}`],
    ['a helper that returns it', 'android { compileSdk = sdk() }', 'fun sdk(): Int {\n  return 34\n}'],
    [
      'a helper on the catalog',
      'android { compileSdk = catalog.version("compile-sdk").toInt() }',
      `${CATALOG}fun VersionCatalog.version(alias: String): String =\n  this.findVersion(alias).get().requiredVersion`,
    ],
    [
      'a property for part of the catalog',
      'android { compileSdk = versions.compile.sdk.get().toInt() }',
      'val Project.versions: LibrariesForLibs.VersionAccessors\n  get() = the<LibrariesForLibs>().versions',
    ],
  ])('%s', async (_, plugin, helpers) => {
    expect((await inspect(conventionApp(plugin, helpers))).compileSdk).toBe(34);
  });

  test.each([
    ['a settings script', 'boot/src/main/kotlin/boot.settings.gradle.kts', 'includeBuild("logic")'],
    [
      'a settings class',
      'boot/src/main/kotlin/B.kt',
      'class B : Plugin<Settings> { fun apply() { includeBuild("logic") } }',
    ],
    ['an included build', 'boot/settings.gradle', "includeBuild '../logic'\nincludeBuild '..'"],
  ])('a build that %s includes', async (_, path, text) => {
    const project = conventionApp(null, null, {
      'settings.gradle': "pluginManagement { includeBuild 'boot' }\ninclude ':app'",
      [path]: text,
      'logic/src/main/kotlin/team.gradle.kts': `android ${SETS_SDK}`,
    });
    expect((await inspect(project)).compileSdk).toBe(34);
  });
});

test.each([
  ['is called on another project', 'rootProject.shared()', `fun Project.shared() ${SETS_SDK}`],
  ['calls itself twice', 'android { compileSdk = sdk("") }', 'fun sdk(a: String) = sdk(a + "0") + sdk(a + "1")'],
])('a helper that %s gives nothing', async (_, plugin, helpers) => {
  expect((await inspect(conventionApp(plugin, helpers))).compileSdk).toBeNull();
});

describe('a resource prefix', () => {
  const withPrefix = (file, prefix, files) =>
    app({
      'settings.gradle': "include ':app', ':pay:my-pay'",
      [`pay/my-pay/${file}`]: `plugins { id("com.android.library") }\nandroid {\nnamespace = "com.pay"\nresourcePrefix = ${prefix}\n}`,
      ...files,
    });
  const run = (project) => generate(project, { gradleModule: ':pay:my-pay', dryRun: true, activity: false });

  test.each([
    ['build.gradle', "project.path.tokenize(':').first() + '_'", 'pay_'],
    ['build.gradle', "path.split(':').drop(1).join('_').replaceAll('[.-]', '_') + '_'", 'pay_my_pay_'],
    ['build.gradle.kts', 'path.split("""\\W""".toRegex()).drop(1).distinct().joinToString(separator = "_")', 'pay_my_'],
    ['build.gradle.kts', 'path.substringAfterLast(":").removeSuffix("-pay")', 'my_'],
  ])('in %s is worked out from %s', async (file, prefix, expected) => {
    const result = await run(withPrefix(file, prefix));
    expect(pathOf(result, 'layout')).toContain(`/${expected}fragment_login.xml`);
    expect(codesOf(result)).toEqual([]);
  });

  test.each(['shorten(path)', 'path.split("(a+)+".toRegex()).first()'])('%s gives a warning', async (prefix) => {
    const { problems } = await run(withPrefix('build.gradle.kts', prefix));
    expect(problems).toMatchObject([{ code: 'setting-unread', severity: 'warning', line: 4 }]);
  });

  test('that is in the config needs no warning', async () => {
    const config = { '.scaffold/config.json': '{ "fragmentLayout": "pay_fragment_<name>" }' };
    const result = await run(withPrefix('build.gradle.kts', 'shorten(path)', config));
    expect([pathOf(result, 'layout').split('/').at(-1), codesOf(result)]).toEqual(['pay_fragment_login.xml', []]);
  });
});

describe('folders that only Gradle can work out', () => {
  const withSetting = (setting, files) =>
    app({ 'app/build.gradle': buildScript({ android: `namespace 'com.x'\nsourceSets.main.${setting}` }), ...files });

  test.each([
    ["res.srcDirs = folders() + ['src/main/res']", ['setting-unread']],
    ['res.srcDirs += folders()', ['setting-unread']],
    ['java.srcDirs = folders()', ['setting-unread']],
    ['manifest.srcFile chosen()', ['setting-unread']],
    ['res.srcDir "$buildDir/icons"', []],
    ['java.srcDirs += protos()', []],
  ])('%s gives %j', async (setting, codes) => {
    expect(codesOf(await generate(withSetting(setting), { dryRun: true }))).toEqual(codes);
  });

  test('are still searched for a layout of the same name', async () => {
    const taken = { 'app/src/main/res/screens/login/layout/activity_login.xml': '<a />' };
    expect(codesOf(await generate(withSetting('res.srcDirs = folders()', taken)))).toContain('name-clash');
  });
});

test.each([
  ['filled entry by entry', 'def all = [:]\ndef compat = [:]\ncompat.bar = BAR\nall.compat = compat\next.deps = all'],
  ['with a literal for an entry', 'ext.deps = [:]\ndeps.compat = [bar: BAR]'],
])('the UI library comes through a library module and a map that is %s', async (_, maps) => {
  const project = app({
    'settings.gradle': "include ':app', ':common'",
    'build.gradle': "apply from: 'libs.gradle'",
    'libs.gradle': maps.replace('BAR', "'com.android.support:appcompat-v7:27.1.1'"),
    'app/build.gradle': buildScript({ dependencies: [':common'] }),
    'common/build.gradle': `${library('com.common', { dependencies: [] })}dependencies { api deps.compat.bar }`,
  });
  expect(await inspect(project)).toMatchObject({ ui: 'support', appCompat: true });
});

test('a constant is taken from its owner, past a namesake in another file', async () => {
  const project = conventionApp('android { compileSdk = Sdk.level }', 'object Logging {\n  const val level = 3\n}', {
    [`${LOGIC}/Sdk.kt`]: 'object Sdk {\n  const val level = 34\n}',
  });
  expect((await inspect(project)).compileSdk).toBe(34);
});
