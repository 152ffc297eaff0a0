import { describe, expect, test } from 'vitest';
import { CODE, MANIFEST, XMLNS, app, buildScript, library, manifest } from '../support/apps.mjs';
import { generate, inspect, remove } from '../support/library.mjs';
import { codesOf } from '../support/project.mjs';

const APPCOMPAT = 'androidx.appcompat:appcompat:1.6.1';
const THEMES = 'app/src/main/res/values/themes.xml';
const MAIN = '<style name="Theme.Shop" parent="Theme.AppCompat.Light" />';
const SPLASH =
  '<style name="Start" parent="Theme.SplashScreen"><item name="postSplashScreenTheme">@style/Theme.Shop</item></style>';
const OLD_SPLASH =
  '<style name="Theme.Shop.Launch"><item name="android:windowBackground">@drawable/logo</item></style>';

const styles = (...elements) => `<resources>${elements.join('')}</resources>`;
const themed = (theme) => ({ [MANIFEST]: manifest({ theme }) });
const activities = (...themes) =>
  `<manifest ${XMLNS}><application>${themes.map((theme, at) => `<activity android:name=".A${at}" android:theme="@style/${theme}" />`).join('')}</application></manifest>`;
const themeOfEntry = (project, path = MANIFEST) =>
  /LoginActivity"[^>]*android:theme="([^"]+)"/.exec(project.read(path))?.[1];

describe("the new Activity's theme", () => {
  const flavours = {
    'app/build.gradle': buildScript({ android: "namespace 'com.x'\nproductFlavors {\nred {}\nblue {}\n}" }),
  };
  const brand = (parent) => styles(`<style name="Brand" parent="${parent}" />`);
  const inFlavours = (blue) => ({
    ...flavours,
    ...themed('@style/Brand'),
    'app/src/red/res/values/themes.xml': brand('Theme.Material3.Light'),
    'app/src/blue/res/values/themes.xml': brand(blue),
  });
  const setsTheme = {
    [`${CODE}/MainActivity.java`]: 'package com.x;\nclass MainActivity { void a() { setTheme(R.style.Theme_Shop); } }',
  };

  test.each([
    ['an ordinary theme', { ...themed('@style/Theme.Shop'), [THEMES]: styles(MAIN) }, undefined, true],
    ['a splash theme', { ...themed('@style/Start'), [THEMES]: styles(MAIN, SPLASH) }, '@style/Theme.Shop', true],
    [
      'a splash theme that code ends',
      { ...themed('@style/Theme.Shop.Launch'), [THEMES]: styles(MAIN, OLD_SPLASH), ...setsTheme },
      '@style/Theme.Shop',
      true,
    ],
    [
      'a theme on each activity',
      { [MANIFEST]: activities('Other', 'Theme.Shop', 'Theme.Shop'), [THEMES]: styles(MAIN) },
      '@style/Theme.Shop',
      true,
    ],
    [
      'a splash theme on the only activity',
      { [MANIFEST]: activities('Start'), [THEMES]: styles(MAIN, SPLASH) },
      '@style/Theme.Shop',
      true,
    ],
    ['dialog themes alone', { [MANIFEST]: activities('Theme.AppCompat.Dialog') }, undefined, false],
    ['a theme that each flavour defines', inFlavours('Theme.AppCompat'), undefined, true],
    ['a flavour on a platform theme', inFlavours('android:Theme.Material'), undefined, false],
    [
      "a theme in each flavour's manifest",
      {
        ...flavours,
        [MANIFEST]: activities(),
        'app/src/red/AndroidManifest.xml': manifest(),
        'app/src/blue/AndroidManifest.xml': manifest(),
      },
      undefined,
      true,
    ],
    [
      "a theme in one flavour's manifest",
      { ...flavours, [MANIFEST]: activities(), 'app/src/red/AndroidManifest.xml': manifest() },
      undefined,
      false,
    ],
  ])('under %s', async (_, files, theme, isAppCompat) => {
    const project = app(files);
    const before = project.read(MANIFEST);
    expect((await generate(project)).problems).toEqual([]);
    expect(themeOfEntry(project)).toBe(theme);
    expect(project.read(`${CODE}/base/MvpBaseActivity.java`).includes('extends AppCompatActivity')).toBe(isAppCompat);
    project.forgetRecords();
    expect((await remove(project)).problems).toEqual([]);
    expect(project.read(MANIFEST)).toBe(before);
  });

  test('is a step under a splash theme that names no other', async () => {
    const project = app({ ...themed('@style/Theme.Shop.Launch'), [THEMES]: styles(MAIN, OLD_SPLASH) });
    expect((await generate(project)).problems).toMatchObject([{ code: 'manual-step', path: MANIFEST }]);
  });

  const withCore = (files) =>
    app({
      'settings.gradle': "include ':app', ':core', ':tv'",
      'app/build.gradle': buildScript({ dependencies: [':core', APPCOMPAT] }),
      'core/build.gradle': library('com.core'),
      ...files,
    });
  const tv = (theme) => ({
    'tv/build.gradle': buildScript({ android: "namespace 'com.tv'", dependencies: [':core'] }),
    'tv/src/main/AndroidManifest.xml': manifest({ theme }),
  });

  test('in a library, is a step when only the app has it, and is named when the library has it', async () => {
    const splash = { ...themed('@style/Start'), [THEMES]: styles(MAIN, SPLASH) };
    const { problems } = await generate(withCore(splash), { gradleModule: 'core' });
    expect(problems).toMatchObject([{ code: 'manual-step', solution: expect.stringContaining('@style/Theme.Shop') }]);
    const project = withCore({
      ...splash,
      [THEMES]: styles(SPLASH),
      'core/src/main/res/values/styles.xml': styles(MAIN),
    });
    expect(codesOf(await generate(project, { gradleModule: 'core' }))).toEqual([]);
    expect(themeOfEntry(project, 'core/src/main/AndroidManifest.xml')).toBe('@style/Theme.Shop');
  });

  test('in a library, must allow AppCompat in every app around it', async () => {
    expect((await inspect(withCore(), { gradleModule: 'core' })).appCompat).toBe(true);
    expect((await inspect(withCore(tv('@style/Theme.Leanback')), { gradleModule: 'core' })).appCompat).toBe(false);
  });

  test.each([
    ['@style/Theme.Leanback', '@style/Theme.AppCompat.DayNight.NoActionBar', []],
    ['@style/Theme.Vendor', undefined, ['manual-step']],
  ])('on bases that extend AppCompatActivity, under %s, is %s', async (appTheme, theme, codes) => {
    const project = withCore();
    await generate(project, { gradleModule: 'core', names: ['About'] });
    project.write(tv(appTheme));
    expect(codesOf(await generate(project, { gradleModule: 'tv' }))).toEqual(codes);
    expect(themeOfEntry(project, 'tv/src/main/AndroidManifest.xml')).toBe(theme);
  });
});

describe('two manifests that a property switches between', () => {
  const SOLO = 'app/src/main/solo/AndroidManifest.xml';
  const [solo, usual] = ["'src/main/solo/AndroidManifest.xml'", "'src/main/AndroidManifest.xml'"];
  const withSetting = (lines) =>
    app({
      'gradle.properties': 'alone=false',
      'app/build.gradle': buildScript({ android: `namespace 'com.x'\nsourceSets.main {\n${lines}\n}` }),
      [SOLO]: manifest(),
    });
  const declaring = (project) => [MANIFEST, SOLO].filter((path) => project.read(path).includes('.login.LoginActivity'));

  test.each([
    `if (alone.toBoolean()) { manifest.srcFile ${solo} } else { manifest.srcFile ${usual} }`,
    `if (isAlone()) manifest.srcFile ${solo}`,
    `manifest.srcFile(alone.toBoolean() ? ${solo} : ${usual})`,
  ])('both get the Activity, and both lose it: %s', async (lines) => {
    const project = withSetting(lines);
    expect(codesOf(await generate(project))).toEqual([]);
    expect(declaring(project)).toEqual([MANIFEST, SOLO]);
    project.forgetRecords();
    expect(codesOf(await remove(project))).toEqual([]);
    expect(declaring(project)).toEqual([]);
  });

  test('a manifest that no build uses is left alone', async () => {
    const project = withSetting(`manifest.srcFile ${solo}`);
    await generate(project);
    expect(declaring(project)).toEqual([SOLO]);
  });
});
