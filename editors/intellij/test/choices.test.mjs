import { expect, test } from 'vitest';
import { CODE, app, appFiles } from '../../../test/support/apps.mjs';
import { TestProject } from '../../../test/support/project.mjs';
import { CATALOG, FRAGMENT, PRESENTER, TEAM_SET, graphPath, treeWithAllChoices } from '../../support/projects.mjs';
import { appWithScreen, appWithTwoGraphs, appWithoutNamespace } from '../../support/projects.mjs';
import { composeReadyApp, twoApps } from '../../support/projects.mjs';
import { IDE_LOOK, useSharedIde } from './rig/ide.mjs';

const openDialog = useSharedIde({ javaOptions: [IDE_LOOK] });

const LOGIN = { 'Module name': 'Login' };

test('every choice can be changed, and one that does not fit names the field to change', async () => {
  const project = composeReadyApp();
  const ide = await openDialog(project);
  expect((await ide.settled()).fields).toMatchObject({ Language: 'Java', Activity: true, Compose: false });
  await ide.fill({ ...LOGIN, Author: 'Tester' });
  expect((await ide.settled()).fields.Package).toBe('com.x.login');
  await ide.click('Compose');
  await ide.sees('Set "Language" to Kotlin, or turn "Compose" off.');
  await ide.photograph('intellij-problem');
  await ide.fill({ Language: 'Kotlin', Package: 'com.x.auth' });
  await ide.click('Activity');
  await ide.click('Presenter test');
  expect((await ide.settled()).files).toContain(`Create ${CODE}/auth/LoginScreen.kt`);
  await ide.press('ENTER');
  await ide.opens(`${CODE}/auth/LoginFragment.kt`);
  expect(project.tree()).toEqual(treeWithAllChoices());
});

test("the choices start from the team's config", async () => {
  const config = { test: true, activity: false, language: 'kotlin', houseStyle: false };
  const ide = await openDialog(app({ '.scaffold/config.json': JSON.stringify(config) }));
  expect((await ide.settled()).fields).toMatchObject({
    'Based on': 'Built-in screen',
    Language: 'Kotlin',
    Activity: false,
    'Presenter test': true,
  });
});

test("a project's style is the default, beside the built-in screen", async () => {
  const ide = await openDialog(TestProject.fromFixture('house-styles/own-habits'));
  await ide.settled();
  await ide.fill({ ...LOGIN, Author: 'Ada Lovelace' });
  const { fields, message } = await ide.settled();
  expect(fields).toMatchObject({ 'Based on': "This project's style", Package: 'com.shop.ui.login' });
  expect(message).toContain('Built like Help');
  await ide.photograph('intellij-dialog');
  await ide.fill({ 'Based on': 'Built-in screen' });
  expect((await ide.settled()).fields.Package).toBe('com.shop.login');
  await ide.submit({ 'Based on': "This project's style" });
  await ide.opens('app/src/main/java/com/shop/ui/login/LoginActivity.java');
});

test('an existing screen can be followed', async () => {
  const project = appWithScreen();
  const ide = await openDialog(project);
  await ide.settled();
  await ide.submit({ ...LOGIN, 'Based on': 'Like the Home screen' });
  await ide.opens(FRAGMENT);
  expect(project.read(PRESENTER)).toContain('final class LoginPresenter');

  await ide.invoke({ action: 'RemoveScreen', editing: FRAGMENT });
  expect((await ide.settled()).files).toContain(`Delete ${PRESENTER}`);
  await ide.photograph('intellij-remove');
});

test("the project's own set is offered, its value asked for, and its note shown", async () => {
  const project = app(TEAM_SET);
  const ide = await openDialog(project);
  const { choices } = await ide.settled();
  expect(choices['Based on']).toEqual(["This project's style", 'Built-in screen', 'Template set team']);
  await ide.fill({ ...LOGIN, 'Based on': 'Template set team' });
  await ide.sees('Enter it under "ticket".');
  await ide.submit({ ticket: 'APP-7' });
  await ide.opens(PRESENTER);
  await ide.sees('<html><b>Bind</b> it');
  expect(project.read(PRESENTER)).toContain('// APP-7');
});

test('one of several navigation graphs is asked for', async () => {
  const project = appWithTwoGraphs();
  const ide = await openDialog(project);
  await ide.submit(LOGIN);
  const { choices, fields } = await ide.sees('Choose one under "Navigation graph".');
  expect([choices['Navigation graph'], fields['Navigation graph']]).toEqual([['auth', 'main', 'None'], null]);
  await ide.fill({ 'Navigation graph': 'None' });
  expect((await ide.settled()).fields.Activity).toBe(true);
  await ide.fill({ 'Navigation graph': 'auth' });
  expect(await ide.settled()).toMatchObject({ fields: { Activity: false } });
  await ide.press('ENTER');
  await ide.opens(FRAGMENT);
  expect(project.read(graphPath('auth'))).toContain('LoginFragment');
});

const FACE = 'watch/src/main/java/com/watch/ui/Face.java';
const DIAL = 'watch/src/main/res/layout/dial.xml';

test.for([
  ['a package', { selected: 'watch/src/main/java/com/watch/ui' }, 'com.watch.ui.login'],
  ['an open file', { editing: FACE }, 'com.watch.login'],
  ['a layout', { selected: DIAL }, 'com.watch.login'],
  ['res/', { selected: 'watch/src/main/res' }, 'com.watch.login'],
])('starting from %s picks the place', async ([, context, expected]) => {
  const project = twoApps();
  project.write({ [FACE]: 'package com.watch.ui;\n', [DIAL]: '<View />\n' });
  const ide = await openDialog(project, context);
  await ide.submit(LOGIN);
  await ide.opens(`watch/src/main/java/${expected.replaceAll('.', '/')}/LoginFragment.java`);
});

test('starting from the version catalog uses the default Gradle module', async () => {
  const ide = await openDialog(app({ [CATALOG]: '[versions]\n' }), { selected: CATALOG });
  await ide.submit(LOGIN);
  await ide.opens(FRAGMENT);
});

test('an ambiguous Gradle module is asked for', async () => {
  const ide = await openDialog(twoApps());
  const { choices, fields } = await ide.sees('Choose one under "Gradle module".');
  expect([choices['Gradle module'], fields['Gradle module']]).toEqual([[':phone', ':watch'], null]);
  await ide.submit({ ...LOGIN, 'Gradle module': ':watch' });
  await ide.opens('watch/src/main/java/com/watch/login/LoginFragment.java');
});

test('an ambiguous project is asked for', async () => {
  const below = (dir) => Object.entries(appFiles()).map(([path, text]) => [`${dir}/${path}`, text]);
  const project = new TestProject(Object.fromEntries([...below('shop'), ...below('till')]));
  const ide = await openDialog(project);
  await ide.sees('Several Android projects');
  await ide.submit({ ...LOGIN, Project: project.path('till') });
  await ide.opens(`till/${FRAGMENT}`);
});

test('a namespace that cannot be read is asked for', async () => {
  const ide = await openDialog(appWithoutNamespace());
  await ide.sees('Enter the package of its R class');
  await ide.submit({ ...LOGIN, Namespace: 'com.x' });
  await ide.opens(FRAGMENT);
});

test('a project without Android gives the cause', async () => {
  const ide = await openDialog(new TestProject({ 'notes.txt': '' }), { editing: 'notes.txt' });
  expect((await ide.sees('No Android project')).message).not.toContain('--project');
});
