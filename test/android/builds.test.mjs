// Each app here builds, gets screens, and must build again with no new warning.
import { beforeAll, describe, expect, it } from 'vitest';
import { readFile, rigPath } from './rig/files.mjs';
import { JUNIT_4, libraries } from './rig/libraries.mjs';
import { manifest } from './rig/module-files.mjs';
import { activitiesInApk, declaredActivities, unitTestOutcomes } from './rig/outputs.mjs';
import { copyProject, createProject } from './rig/project.mjs';
import { rebuildAfter } from './rig/rebuild.mjs';

const ANNOTATION = 'androidx.annotation:annotation:1.1.0';
const KOTLIN_BOM = 'org.jetbrains.kotlin:kotlin-bom:1.8.22';
const LOGIN = 'com.example.app.login.LoginActivity';
const BOTH_PASSED = ['passed', 'passed'];
const { theme: APPCOMPAT_THEME } = libraries.appcompat;
const { theme: PLATFORM_THEME } = libraries.platform;

const addLibrary = (project, name, options) =>
  project.addModule(name, { kind: 'library', namespace: `com.example.${name}`, ...options });

// The generator would copy a version that it can read, and these cases are about its own.
const appCompatOfHiddenVersion = (version) =>
  `dependencies { implementation "androidx.appcompat:appcompat:\${['${version}'].find()}" }`;

/** A run that does not warn promises a green build. */
async function generate(module, ...args) {
  const { problems } = await module.scaffold('mvp', ...args);
  expect(problems).toEqual([]);
}

describe('on AndroidX', () => {
  const project = createProject();

  const core = addLibrary(project, 'core', { script: appCompatOfHiddenVersion('1.3.1') });
  const cart = addLibrary(project, 'cart', {
    dependencies: [':core'],
    script: 'android { buildFeatures { androidResources = false } }',
  });
  const pay = addLibrary(project, 'pay', { dependencies: [ANNOTATION] });
  const shop = project.addModule('shop', {
    dependencies: [':core', ':cart', ':pay'],
    theme: APPCOMPAT_THEME,
    viewBinding: true,
  });

  const oldCore = addLibrary(project, 'oldcore', { minSdk: 19, script: appCompatOfHiddenVersion('1.3.1') });
  const oldShop = project.addModule('old-shop', { minSdk: 19, dependencies: [':oldcore'], theme: APPCOMPAT_THEME });

  const oldApp = project.addModule('old-app', {
    minSdk: 19,
    dependencies: [ANNOTATION],
    testDependencies: [JUNIT_4],
    theme: 'android:Theme.Holo.Light',
    script: 'tasks.withType(Test).configureEach { useJUnitPlatform() }',
  });

  const kotlinApp = project.addModule('kotlin-app', {
    kotlin: true,
    dependencies: [ANNOTATION],
    theme: PLATFORM_THEME,
    script: `android.sourceSets.main {
    if (project.hasProperty('standalone')) {
        manifest.srcFile 'src/main/solo/AndroidManifest.xml'
    } else {
        manifest.srcFile 'src/main/AndroidManifest.xml'
    }
}`,
    files: { 'src/main/solo/AndroidManifest.xml': manifest('<application android:theme="@style/AppTheme" />') },
  });

  let rebuild;

  async function generateScreens() {
    await generate(core, 'Home');
    await generate(cart, 'Cart');
    // It cannot see the bases in :core, and a second set must have other names.
    await generate(pay, 'Card', '--base-package', 'com.example.pay.mvp');
    await generate(shop, 'Login', '--test');
    await generate(oldCore, 'Home');
    await generate(oldShop, 'Login');
    await generate(oldApp, 'Login', '--test');
    await generate(kotlinApp, 'Login', '--language', 'kotlin');
  }

  beforeAll(async () => {
    rebuild = await rebuildAfter(generateScreens, project, [shop, oldShop, oldApp, kotlinApp]);
  });

  it('a Java-only app with libraries and view binding gets AppCompat 1.7, fragment 1.8 and JUnit 4', async () => {
    expect(rebuild.problemsIn(shop, core, cart, pay)).toEqual([]);

    expect(shop.script()).toContain('appcompat:1.7.0');
    expect(shop.script()).toContain(KOTLIN_BOM);
    expect(pay.script()).toContain('fragment:1.8.5');
    expect(unitTestOutcomes(shop)).toEqual(BOTH_PASSED);
    expect((await activitiesInApk(shop)).toSorted()).toEqual([
      LOGIN,
      'com.example.cart.cart.CartActivity',
      'com.example.core.home.HomeActivity',
      'com.example.pay.card.CardActivity',
    ]);
  });

  it('a Java-only app for API 19 gets AppCompat 1.3', () => {
    expect(rebuild.problemsIn(oldShop, oldCore)).toEqual([]);

    expect(oldShop.script()).toContain('appcompat:1.3.1');
  });

  it('a Java-only app for API 19 on the JUnit Platform gets fragment 1.3 and Jupiter', () => {
    expect(rebuild.problemsIn(oldApp)).toEqual([]);

    expect(oldApp.script()).toContain('fragment:1.3.6');
    expect(unitTestOutcomes(oldApp)).toEqual(BOTH_PASSED);
  });

  it('a Kotlin app gets fragment 1.8 alone, and the Activity in both of its manifests', async () => {
    expect(rebuild.problemsIn(kotlinApp)).toEqual([]);

    expect(kotlinApp.script()).toContain('fragment:1.8.5');
    expect(kotlinApp.script()).not.toContain('kotlin-bom');
    expect(declaredActivities(kotlinApp)).toEqual([LOGIN]);
    const standalone = await project.build('-Pstandalone', `${kotlinApp.path}:processDebugMainManifest`);
    expect(standalone.problems).toEqual([]);
    expect(declaredActivities(kotlinApp)).toEqual([LOGIN]);
  });
});

it('a Java-only app with a version catalog, where libraries have no resources by default', async () => {
  const project = createProject();
  project.write(
    'gradle.properties',
    'android.useAndroidX=true\nandroid.library.defaults.buildfeatures.androidresources=false\n',
  );
  project.write(
    'gradle/libs.versions.toml',
    `[versions]
annotation = "1.1.0"

[libraries]
androidx-annotation = { module = "androidx.annotation:annotation", version.ref = "annotation" }
junit = "${JUNIT_4}"
`,
  );
  const script = 'dependencies {\n    implementation libs.androidx.annotation\n}';
  const feature = addLibrary(project, 'feature', { script });
  const app = project.addModule('app', { dependencies: [':feature'], theme: PLATFORM_THEME, script });

  async function generateScreens() {
    await generate(feature, 'Cart');
    await generate(app, 'Login', '--test');
  }
  const rebuild = await rebuildAfter(generateScreens, project, [app]);

  expect(rebuild.problemsIn(app, feature)).toEqual([]);
  expect(readFile(`${project.root}/gradle/libs.versions.toml`)).toMatch(
    /androidx\.fragment[^]*kotlin-bom|kotlin-bom[^]*androidx\.fragment/,
  );
  expect(app.script()).toContain('libs.androidx.fragment');
  expect(app.script()).toContain('libs.junit');
});

it('a Java-only app and its library in the Kotlin DSL get their dependencies through the version catalog', async () => {
  const project = copyProject(rigPath('fixtures/kotlin-dsl'));
  const [app, feature] = [project.module(':app'), project.module(':feature')];

  async function generateScreens() {
    await generate(feature, 'Cart');
    await generate(app, 'Login', '--test');
  }
  const rebuild = await rebuildAfter(generateScreens, project, [app]);

  expect(rebuild.problemsIn(app, feature)).toEqual([]);
  expect(feature.script()).toContain('implementation(libs.androidx.fragment)');
  expect(feature.script()).toContain('androidResources = true');
  expect(app.script()).toContain('implementation(platform(libs.kotlin.bom))');
  expect(app.script()).toContain('testImplementation(libs.junit)');
  expect(unitTestOutcomes(app)).toEqual(BOTH_PASSED);
  expect((await activitiesInApk(app)).toSorted()).toEqual([LOGIN, 'com.example.feature.cart.CartActivity']);
});

it('an app that reuses bases on the support library gets appcompat-v7 or support-v4', async () => {
  const project = createProject({ androidX: false });
  const old = { compileSdk: 25, javaVersion: 7 };
  const core = addLibrary(project, 'core', { ...old, dependencies: libraries.support.dependencies });
  const pay = addLibrary(project, 'pay', { ...old, dependencies: [':core'] });
  const app = project.addModule('app', { ...old, dependencies: [':core', ':pay'], theme: APPCOMPAT_THEME });

  async function generateScreens() {
    await generate(core, 'Home');
    await generate(pay, 'Card', '--no-activity');
    await generate(app, 'Login');
  }
  const rebuild = await rebuildAfter(generateScreens, project, [app]);

  expect(rebuild.problemsIn(app, core, pay)).toEqual([]);
  expect(app.script()).toContain('appcompat-v7:25.3.1');
  expect(pay.script()).toContain('support-v4:25.3.1');
});
