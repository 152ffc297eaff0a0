import { expect, test } from 'vitest';
import { CODE, MANIFEST, app } from '../../../test/support/apps.mjs';
import { CONTRACT, FRAGMENT, OWN_CODE, PRESENTER, TEAM_SET, appWithScreen } from '../../support/projects.mjs';
import { useVsCode } from './rig/server.mjs';
import { Window } from './rig/window.mjs';

const vscode = useVsCode();
const CONFIRM = 'Write the previewed changes?';

async function start(project) {
  const window = await Window.open(vscode, { folder: project.root });
  await window.runCommand();
  return window;
}

test('the palette command previews the plan, writes what the CLI writes and opens the screen', async () => {
  const [project, byCli] = [app({}, 'shop'), app()];
  const before = project.tree();
  const [author, description] = ['--force "Zoë" 作者', '$(id) 登录'];
  const window = await start(project);
  await window.answerAll({ author, description });
  await window.offers(CONFIRM);
  await window.shows(`create    ${FRAGMENT}`);
  await window.shows(`+++ b/${MANIFEST}`);
  await window.shows('.login.LoginActivity"');
  await window.photograph('vscode-preview');
  expect(project.tree()).toEqual(before);

  await window.generate();
  await window.opens('LoginFragment.java');
  expect(await window.tabs()).toEqual(['LoginFragment.java']);
  byCli.json(['mvp', 'Login', `--author=${author}`, '--description', description]);
  expect(project.tree()).toEqual(byCli.tree());

  await window.runCommand();
  await window.answer('Module name', 'Signup');
  await window.asks('Author');
  expect(await window.input.inputValue()).toBe(author);
});

test('the name is checked as it is typed, and Esc or Cancel writes nothing', async () => {
  const project = app();
  const before = project.tree();
  const window = await start(project);
  await window.answer('Module name', '2fa');
  await window.asks('a class cannot start with a digit');
  await window.photograph('vscode-validation');
  await window.input.fill('[a](command:b) $(zap)');
  await window.asks('it holds "["');
  expect(await window.quickInput.locator('.quick-input-message :is(a, .codicon)').count()).toBe(0);
  await window.input.fill('user-profile');
  await window.asks('The screen will be called UserProfile.');
  await window.input.press('Escape');
  await window.quickInput.waitFor({ state: 'hidden' });

  await window.runCommand();
  await window.answerAll();
  await window.pick(CONFIRM, 'Cancel');
  await expect.poll(() => window.tabs()).toEqual([]);
  expect(project.tree()).toEqual(before);
});

test('each conflict is shown and settled by itself', async () => {
  const project = app({ [CONTRACT]: OWN_CODE, [PRESENTER]: OWN_CODE });
  const window = await start(project);
  await window.answerAll();
  expect(await window.offers('LoginContract.java exists')).toEqual([
    'Skip',
    'Overwrite',
    'Skip all 2',
    'Overwrite all 2',
    'Cancel',
  ]);
  await window.shows('-// My own work');
  await window.photograph('vscode-conflict');
  await window.pick('LoginContract.java exists', 'Overwrite');
  await window.pick('LoginPresenter.java exists', 'Skip');
  await window.generate();
  await window.opens('LoginFragment.java');
  expect(project.read(CONTRACT)).toContain('interface LoginContract');
  expect(project.read(PRESENTER)).toBe(OWN_CODE);
});

test('a file that changes during the preview is asked about again', async () => {
  const project = app({ [CONTRACT]: OWN_CODE, [PRESENTER]: OWN_CODE });
  const window = await start(project);
  await window.answerAll();
  await window.pick('LoginContract.java exists', 'Overwrite all 2');
  await window.offers(CONFIRM);
  project.edit(PRESENTER, (text) => `${text}// Newer work\n`);
  await window.generate();
  await window.pick('LoginPresenter.java exists', 'Skip');
  await window.generate();
  await window.opens('LoginFragment.java');
  expect(project.read(CONTRACT)).toContain('interface LoginContract');
  expect(project.read(PRESENTER)).toContain('Newer work');
});

test('unsaved edits to the manifest are saved, and kept beside the new entry', async () => {
  const project = app();
  const window = await Window.open(vscode, { folder: project.root });
  await window.openFile('AndroidManifest.xml');
  await window.type('<!-- unsaved -->');
  await window.runCommand();
  await window.answerAll();
  await window.dialog.getByText(MANIFEST).waitFor();
  expect(project.read(MANIFEST)).not.toContain('unsaved');
  await window.dialog.getByRole('button', { name: 'Save and Continue' }).click();
  await window.generate();
  await window.opens('LoginFragment.java');
  expect(project.read(MANIFEST)).toMatch(/LoginActivity[^]*<!-- unsaved -->/);
  await window.openFile('AndroidManifest.xml');
  await window.shows('LoginActivity');
});

test("a clash asks for another name; the project's own set asks for its value and shows its note", async () => {
  const project = app({
    ...TEAM_SET,
    [`${CODE}/login/LoginPresenter.kt`]: 'package com.x.login\nclass LoginPresenter\n',
  });
  const window = await start(project);
  await window.answerAll();
  await window.pick('What is the screen based on?', 'Template set team');
  await window.answer('Ticket number', 'APP-7');
  await window.answer('Enter another module name', 'Signup');
  await window.generate();
  await window.opens('SignupPresenter.java');
  expect(project.read(`${CODE}/signup/SignupPresenter.java`)).toContain('// APP-7');
  const note = window.page.locator('.notification-list-item-message', { hasText: '<html><b>Bind</b> it' });
  await note.waitFor();
  expect(await note.locator('a').count()).toBe(0);
});

test('an existing screen can be followed', async () => {
  const project = appWithScreen();
  const window = await start(project);
  await window.answerAll();
  await window.pick('What is the screen based on?', 'Existing screen Home');
  await window.generate();
  await window.opens('LoginFragment.java');
  expect(project.read(PRESENTER)).toContain('final class LoginPresenter');
});

test('house style can be chosen', async () => {
  const project = appWithScreen();
  const window = await start(project);
  await window.answerAll();
  await window.pick('What is the screen based on?', 'House style');
  await window.generate();
  await window.opens('LoginFragment.java');
  expect(project.read(PRESENTER)).toContain('final class LoginPresenter');
});
