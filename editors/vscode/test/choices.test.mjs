import { expect, test } from 'vitest';
import { CODE, app } from '../../../test/support/apps.mjs';
import { TestProject } from '../../../test/support/project.mjs';
import { FRAGMENT, PRESENTER, TEAM_SET, graphPath, treeWithAllChoices } from '../../support/projects.mjs';
import { appWithScreen, appWithTwoGraphs, appWithoutNamespace } from '../../support/projects.mjs';
import { composeReadyApp, twoApps } from '../../support/projects.mjs';
import { useSharedWindow } from './rig/shared-window.mjs';
import { REVIEW } from './rig/window.mjs';

const open = useSharedWindow();
const BASED_ON = 'What is the screen based on?';

async function start(project) {
  const window = await open(project);
  await window.runCommand();
  return window;
}

async function generateLogin(window) {
  await window.generate();
  await window.opens('LoginFragment.java');
}

test('every choice can be changed, and one that does not fit names the field to change', async () => {
  const project = composeReadyApp();
  const window = await start(project);
  await window.answerAll();
  await window.hasFields({ Package: 'com.x.login', Language: 'Java', Activity: 'On', Compose: 'Off' });
  await window.pick(REVIEW, 'Compose');
  expect(await window.offers('cannot be generated yet')).not.toContain('Generate');
  await window.shows('Set "Language" to Kotlin, or turn "Compose" off.');
  await window.pick('cannot be generated yet', 'Language');
  await window.pick(REVIEW, 'Activity');
  await window.hasFields({ Activity: 'Off' });
  await window.pick(REVIEW, 'Presenter test');
  await window.hasFields({ 'Presenter test': 'On' });
  await window.pick(REVIEW, 'Package');
  await window.asks('Package of the screen');
  await window.input.press('Escape');
  await window.pick(REVIEW, 'Package');
  await window.answer('Package of the screen', 'com.x.auth');
  await window.shows(`${CODE}/auth/LoginScreen.kt`);
  await window.generate();
  await window.opens('LoginFragment.kt');
  expect(project.tree()).toEqual(treeWithAllChoices());
});

test("a project's style is the default, beside the built-in screen and each of its own", async () => {
  const project = TestProject.fromFixture('house-styles/own-habits');
  const window = await start(project);
  await window.answerAll();
  await window.hasFields({ 'Based on': "This project's style", Package: 'com.shop.ui.login' });
  await window.shows('# Built like Help');
  await window.photograph('vscode-choices');
  await window.pick(REVIEW, 'Based on');
  expect(await window.offers(BASED_ON)).toEqual(expect.arrayContaining(['Built-in screen', 'Like the Help screen']));
  await window.input.press('Escape');
  await window.generate();
  await window.opens('LoginActivity.java');
  expect(project.has('app/src/main/java/com/shop/ui/login/LoginActivity.java')).toBe(true);
});

test('an existing screen can be followed', async () => {
  const project = appWithScreen();
  const window = await start(project);
  await window.answerAll();
  await window.pick(REVIEW, 'Based on');
  await window.pick(BASED_ON, 'Like the Home screen');
  await generateLogin(window);
  expect(project.read(PRESENTER)).toContain('final class LoginPresenter');
});

test("a clash asks for another name; the project's own set asks for its value and shows its note", async () => {
  const project = app({
    ...TEAM_SET,
    [`${CODE}/Theme.java`]: 'package com.x;\n',
    [`${CODE}/login/LoginPresenter.kt`]: 'package com.x.login\nclass LoginPresenter\n',
  });
  const window = await start(project);
  await window.answerAll();
  await window.answer('Enter another name', 'Signup');
  await window.pick(REVIEW, 'Based on');
  await window.pick(BASED_ON, 'Template set team');
  await window.answer('Ticket number', 'APP-7');
  await window.generate();
  await window.opens('SignupPresenter.java');
  expect(project.read(`${CODE}/signup/SignupPresenter.java`)).toContain('// APP-7');
  await window.notifies('<html><b>Bind</b> it');
  expect(await window.page.locator('.notification-list-item-message a').count()).toBe(0);
});

test('one of several navigation graphs is asked for, and can be changed', async () => {
  const project = appWithTwoGraphs();
  const window = await start(project);
  await window.answerAll();
  expect(await window.offers('Which navigation graph?')).toEqual(['auth', 'main', 'None']);
  await window.pick('Which navigation graph?', 'None');
  await window.hasFields({ 'Navigation graph': 'None', Activity: 'On' });
  await window.pick(REVIEW, 'Navigation graph');
  await window.pick('Which navigation graph?', 'auth');
  await window.hasFields({ 'Navigation graph': 'auth', Activity: 'Off' });
  await generateLogin(window);
  expect(project.read(graphPath('auth'))).toContain('LoginFragment');
});

test('an ambiguous Gradle module is asked for, an open file settles it, and it can be changed', async () => {
  const project = twoApps();
  const window = await start(project);
  expect(await window.offers('Which Gradle module?')).toEqual([':phone', ':watch']);
  await window.pick('Which Gradle module?', ':watch');
  await window.answerAll();
  await generateLogin(window);

  await window.runCommand();
  await window.answerAll({ name: 'Signup' });
  await window.hasFields({ 'Gradle module': ':watch' });
  await window.pick(REVIEW, 'Gradle module');
  await window.pick('Which Gradle module?', ':phone');
  await window.generate();
  await window.opens('SignupFragment.java');
  expect(project.has('phone/src/main/java/com/phone/signup/SignupFragment.java')).toBe(true);
});

test('a clicked package becomes the parent, and a folder of resources means its Gradle module', async () => {
  const project = twoApps();
  project.write({
    'watch/src/main/java/com/watch/ui/Face.java': 'package com.watch.ui;\n',
    'phone/src/main/res/layout/dial.xml': '<View />\n',
  });
  const window = await open(project);
  for (const [file, folder, expected] of [
    ['Face.java', 'ui', 'com.watch.ui.login'],
    ['dial.xml', 'layout', 'com.phone.login'],
  ]) {
    await window.revealFolderOf(file);
    await window.runOnFolder(folder);
    await window.answerAll();
    await window.hasFields({ Package: expected });
    await window.pick(REVIEW, 'Cancel');
  }
});

test('a namespace that cannot be read is asked for', async () => {
  const project = appWithoutNamespace();
  const window = await start(project);
  await window.answer('Enter the package of its R class', 'com.x');
  await window.answerAll();
  await generateLogin(window);
  expect(project.read(FRAGMENT)).toContain('import com.x.R;');
});

test('a folder without Android gives the cause before any question', async () => {
  const window = await start(new TestProject({ 'a.txt': '' }));
  expect(await window.dismissDialog()).toMatch(/No Android project[^]*Open an Android project/);
});
