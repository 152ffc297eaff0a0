import { describe, expect, test } from 'vitest';
import { CODE, XMLNS, app, buildScript, library } from '../support/apps.mjs';
import { generate } from '../support/library.mjs';
import { actionsOf, codesOf, pathOf } from '../support/project.mjs';

const APPCOMPAT = 'androidx.appcompat:appcompat:1.6.1';
const ALIAS = '<resources><item name="fragment_login" type="layout">@layout/other</item></resources>';
const LAYOUT = 'orders/src/main/res/layout/fragment_login.xml';

/** :app has :cart, and whatever `lines` add. */
const shop = (lines, files) =>
  app({
    'settings.gradle': "include ':app', ':cart', ':orders', ':middle'",
    'app/build.gradle': buildScript({ dependencies: [APPCOMPAT, ':cart'], top: lines }),
    'cart/build.gradle': library('com.cart'),
    'orders/build.gradle': library('com.orders'),
    'middle/build.gradle': library('com.middle', { dependencies: [':orders'] }),
    ...files,
  });
const SIBLING = "dependencies { implementation project(':orders') }";
const inCart = (project, options) => generate(project, { gradleModule: 'cart', ...options });

describe('a layout clashes with one in', () => {
  test.each([
    ['a sibling', SIBLING],
    ['a dependency of a sibling', "dependencies { implementation project(':middle') }"],
    ['a dependency of one variant', "dependencies { debugImplementation project(':orders') }"],
    ['a dynamic feature', "android { dynamicFeatures = [':orders'] }"],
  ])('%s', async (_, lines) => {
    expect((await inCart(shop(lines, { [LAYOUT]: '<a />' }))).problems).toMatchObject([
      { code: 'name-clash', path: LAYOUT },
    ]);
  });

  test.each([
    ['cart/src/main/res/values/refs.xml', ALIAS],
    [
      'cart/src/main/res/values-sw600dp/layouts.xml',
      '<resources><layout name="fragment_login">@layout/a</layout></resources>',
    ],
    ['orders/src/main/res/values/refs.xml', ALIAS],
    ['orders/src/paid/res/layout-land/fragment_login.xml', '<a />'],
    ['orders/screens/layout/fragment_login.xml', '<a />'],
  ])('%s', async (path, text) => {
    const orders = library('com.orders', {
      android: "namespace 'com.orders'\nsourceSets.main.res.srcDirs += 'screens'",
    });
    const project = shop(SIBLING, { [path]: text, 'orders/build.gradle': orders });
    expect((await inCart(project)).problems).toMatchObject([{ code: 'name-clash', path }]);
  });

  test.each([
    "sourceSets.main.setRoot('code')",
    "sourceSets { test.assets.srcDirs += 'schemas'; main.res.srcDirs = ['code/res'] }",
    "sourceSets { main { assets { srcDirs += 'web' }\nres { srcDirs = ['code/res'] } } }",
  ])('a sibling that says %s', async (line) => {
    const path = 'orders/code/res/layout/fragment_login.xml';
    const orders = library('com.orders', { android: `namespace 'com.orders'\n${line}` });
    const project = shop(SIBLING, { [path]: '<a />', 'orders/build.gradle': orders });
    expect((await inCart(project)).problems).toMatchObject([{ code: 'name-clash', path }]);
  });
});

test.each([
  ['a Gradle module of no common app', '', LAYOUT],
  ["a dependency of the app's tests", "dependencies { testImplementation project(':orders') }", LAYOUT],
  ["a sibling's tests", SIBLING, LAYOUT.replace('main', 'androidTest')],
])('a layout in %s is no clash', async (_, lines, path) => {
  expect(codesOf(await inCart(shop(lines, { [path]: '<a />' })))).toEqual([]);
});

describe('base classes in one package for all', () => {
  const config = { '.scaffold/config.json': '{ "basePackage": "com.x.mvp" }' };

  test.each(['app', 'orders'])('are not created again beside those of :%s', async (gradleModule) => {
    const project = shop(SIBLING, config);
    await generate(project, { gradleModule, names: ['Help'] });
    expect(codesOf(await inCart(project))).toEqual(Array(4).fill('name-clash'));
    expect(codesOf(await inCart(project, { basePackage: 'com.cart.mvp' }))).toEqual([]);
  });

  test('are reused from the tenth dependency', async () => {
    const names = [...'abcdefghij'];
    const project = app({
      ...config,
      ...Object.fromEntries(names.map((name) => [`${name}/build.gradle`, library(`com.${name}`)])),
      'settings.gradle': ['app', ...names].map((name) => `include ':${name}'\n`).join(''),
      'app/build.gradle': buildScript({ dependencies: [APPCOMPAT, ...names.map((name) => `:${name}`)] }),
    });
    await generate(project, { gradleModule: 'j', names: ['Help'] });
    const result = await generate(project);
    expect([actionsOf(result, 'base'), pathOf(result, 'base')]).toEqual([
      Array(4).fill('identical'),
      'j/src/main/java/com/x/mvp/BaseView.java',
    ]);
  });
});

describe('--skip-existing', () => {
  const layout = (id) => `<FrameLayout ${XMLNS} android:id="@+id/${id}" />`;
  const binding = { 'app/build.gradle': buildScript({ android: "namespace 'com.x'\nbuildFeatures.viewBinding true" }) };

  test.each([
    ['activity_login', 'fragment_container', {}],
    ['fragment_login', 'message', {}],
    ['fragment_login', 'message', binding],
  ])('warns when the kept %s lacks the id %s', async (name, id, files) => {
    const path = `app/src/main/res/layout/${name}.xml`;
    const run = (kept) => generate(app({ ...files, [path]: layout(kept) }), { skipExisting: true });
    expect((await run('other')).problems).toMatchObject([
      { code: 'manual-step', path, message: expect.stringContaining(id) },
    ]);
    expect((await run(id)).problems).toEqual([]);
  });

  test('warns of a kept class that new code uses, and of no other', async () => {
    const keeping = (name) => app({ [`${CODE}/login/${name}.java`]: `package com.x.login;\nclass ${name} {}` });
    expect(codesOf(await generate(keeping('LoginContract'), { skipExisting: true }))).toEqual(['manual-step']);
    expect(codesOf(await generate(keeping('LoginActivity'), { skipExisting: true }))).toEqual([]);
  });
});
