import { expect, test } from 'vitest';
import { CODE, KOTLIN, app, buildScript, library } from '../../support/apps.mjs';
import { generate, remove } from '../../support/library.mjs';
import { codesOf, pathOf } from '../../support/project.mjs';

const [MATERIAL_3, MATERIAL_2, PREVIEW] = ['material3:material3', 'material:material', 'ui:ui-tooling-preview'].map(
  (name) => `androidx.compose.${name}:1.3.1`,
);
const SCREEN = `${CODE}/login/LoginScreen.kt`;
const composeApp = (dependencies = [MATERIAL_3], files = {}) =>
  app({
    ...KOTLIN,
    'app/build.gradle': buildScript({
      android: "namespace 'com.x'\nbuildFeatures { compose true }",
      dependencies: ['androidx.fragment:fragment:1.8.5', ...dependencies],
    }),
    ...files,
  });
const theme = (dir, declaration) => ({ [`${dir}/Theme.kt`]: `package com.x.look\n\n@Composable\n${declaration} {}\n` });
const layouts = (...names) =>
  Object.fromEntries(names.map((name) => [`app/src/main/res/layout/fragment_${name}.xml`, '<a />']));

test('the Fragment shows a composable and has no layout, on the same contract, presenter and bases', async () => {
  const [project, plain] = [composeApp(), composeApp()];
  const result = await generate(project, { houseStyle: true });
  await generate(plain);
  expect(result.changes.filter(({ role }) => role === 'layout').map(({ path }) => path)).toEqual([
    'app/src/main/res/layout/activity_login.xml',
  ]);
  for (const role of ['contract', 'presenter', 'base'])
    expect(project.read(pathOf(result, role))).toBe(plain.read(pathOf(result, role)));
  expect([plain.has(SCREEN), project.has(SCREEN)]).toEqual([false, true]);
  expect(codesOf(await remove(project))).toEqual([]);
  expect(project.has(`${CODE}/login`)).toBe(false);
});

test.each([
  ['more layouts than composables', layouts('a', 'b'), { houseStyle: true }, false],
  ['those, and --compose', layouts('a', 'b'), { compose: true }, true],
  ['--no-compose', {}, { houseStyle: true, compose: false }, false],
  ['Java asked for', {}, { houseStyle: true, language: 'java' }, false],
])('with %s, it is a composable: %#', async (_, files, options, isCompose) => {
  const project = composeApp(undefined, files);
  expect(codesOf(await generate(project, options))).toEqual([]);
  expect(project.has(SCREEN)).toBe(isCompose);
});

test.each([
  [[MATERIAL_3, PREVIEW], /material3\.Text[^]*@Preview/],
  [[MATERIAL_2], /compose\.material\.Text(?![^]*Preview)/],
  [['androidx.compose.foundation:foundation:1.7.0'], /BasicText\(/],
])('with %j, the composable uses what is there', async (dependencies, pattern) => {
  const project = composeApp(dependencies);
  await generate(project, { compose: true });
  expect(project.read(SCREEN)).toMatch(pattern);
});

const CONTENT = 'content: @Composable () -> Unit';
const design = { 'settings.gradle': "include ':app', ':design'", 'design/build.gradle': library('com.x.look') };
test.each([
  [theme(CODE, `fun ShopTheme(dark: Boolean = false, ${CONTENT})`), 'com.x.look.ShopTheme'],
  [{ ...design, ...theme('design/src/main/kotlin', `fun ShopTheme(${CONTENT})`) }, 'com.x.look.ShopTheme'],
  [
    { ...design, ...theme('design/src/main/kotlin', `internal fun ShopTheme(${CONTENT})`) },
    'androidx.compose.material3.MaterialTheme',
  ],
  [theme(CODE, `fun ShopTheme(brand: Brand, ${CONTENT})`), 'androidx.compose.material3.MaterialTheme'],
  [
    {
      ...theme(CODE, `fun ShopTheme(${CONTENT})`),
      [`${CODE}/HomeTheme.kt`]: `package com.x\nimport androidx.glance.GlanceTheme\n@Composable fun HomeTheme(${CONTENT}) {}`,
    },
    'com.x.look.ShopTheme',
  ],
  [
    {
      ...theme(CODE, `fun AdTheme(${CONTENT}) {}\n@Composable fun ShopTheme(${CONTENT})`),
      ...Object.fromEntries(
        ['Ad', 'Shop', 'Shop'].map((name, at) => [
          `${CODE}/A${at}Screen.kt`,
          `package com.x\nimport com.x.look.${name}Theme\n@Composable fun A${at}() {}`,
        ]),
      ),
    },
    'com.x.look.ShopTheme',
  ],
])("the app's theme is used where it can be called (%#)", async (files, name) => {
  const project = composeApp([MATERIAL_3, ':design'], files);
  expect(project.read(pathOf(await generate(project, { compose: true }), 'fragment'))).toContain(`import ${name}\n`);
});

test.each([
  ['without Compose', () => app(KOTLIN), [], 'no sign of Compose'],
  ['in Java', composeApp, ['--language', 'java'], 'needs Kotlin'],
])('--compose is refused %s', (_, open, flags, cause) => {
  const problem = { code: 'compose-unavailable', message: expect.stringContaining(cause) };
  expect(open().mvp('Login', '--compose', ...flags)).toMatchObject({ status: 2, changes: [], problems: [problem] });
});

test('a module with Compose for widgets alone gets Views, and a warning where a composable is asked for', async () => {
  const project = composeApp(['androidx.glance:glance-appwidget:1.1.0']);
  expect(codesOf(await generate(project, { houseStyle: true }))).toEqual([]);
  expect(project.has(SCREEN)).toBe(false);
  const { problems } = await generate(project, { names: ['Cart'], compose: true });
  expect(problems).toMatchObject([{ code: 'manual-step', solution: expect.stringContaining('foundation') }]);
});

test.each(['com.google.android.gms:play-services-base:18.0.1', 'androidx.biometric:biometric:1.1.0'])(
  'the old fragment library that %s exports serves Views, and not Compose',
  async (exporter) => {
    const android = "namespace 'com.x'\nbuildFeatures { compose true }";
    const files = { ...KOTLIN, 'app/build.gradle': buildScript({ android, dependencies: [MATERIAL_3, exporter] }) };
    for (const compose of [false, true]) {
      const project = app(files);
      await generate(project, { compose });
      expect(project.read('app/build.gradle').includes('androidx.fragment:fragment')).toBe(compose);
    }
  },
);

test("in Kotlin Multiplatform, the theme and the Material version are the common code's", async () => {
  const project = composeApp([], {
    'app/src/androidMain/kotlin/com/x/Main.kt': 'package com.x\n',
    'app/src/commonMain/kotlin/App.kt': 'package com.x\nimport androidx.compose.material3.Text\n@Composable fun A() {}',
    ...theme('app/src/commonMain/kotlin', `fun ShopTheme(${CONTENT})`),
  });
  const result = await generate(project, { compose: true });
  expect(project.read(pathOf(result, 'fragment'))).toContain('import com.x.look.ShopTheme');
  expect(project.read(pathOf(result, 'other'))).toContain('material3.Text');
});

test.each([
  ['Views', 'a composable', false, true],
  ['composables', 'Views', true, undefined],
])('after three built-in screens on %s, house style still gives %s', async (_, __, earlier, compose) => {
  const project = composeApp(undefined, layouts('a', 'b', 'c', 'd'));
  await generate(project, { names: ['Cart', 'Help', 'Pay'], compose: earlier });
  const result = await generate(project, { houseStyle: true, compose });
  expect(codesOf(result)).toEqual([]);
  expect(project.read(pathOf(result, 'fragment'))).toContain(compose ? 'setContent' : 'R.layout.fragment_login');
});

test.each([
  [{ compose: true }, {}],
  [{ houseStyle: true, compose: false }, { houseStyle: true }],
])('without a record, a screen made with %j is removed with %j', async (made, given) => {
  const project = composeApp();
  await generate(project, made);
  project.forgetRecords();
  expect(codesOf(await remove(project, given))).toEqual([]);
  expect([project.has(`${CODE}/login`), project.has('app/src/main/res/layout')]).toEqual([false, false]);
});

test('without a record, a screen that house style placed is said to need that flag', async () => {
  expect((await remove(composeApp())).problems[0].solution).toContain('--house-style');
});
