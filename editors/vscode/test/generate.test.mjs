import { expect, test } from 'vitest';
import { CODE, MANIFEST, app } from '../../../test/support/apps.mjs';
import { CONTRACT, FRAGMENT, OWN_CODE, PRESENTER, holdLock } from '../../support/projects.mjs';
import { useSharedWindow } from './rig/shared-window.mjs';
import { REVIEW } from './rig/window.mjs';

const open = useSharedWindow();
const REMOVE = 'Remove MVP Screen…';

async function start(project) {
  const window = await open(project);
  await window.runCommand();
  return window;
}

test('the palette command previews the plan, writes what the CLI writes and opens the screen', async () => {
  const [project, byCli] = [app(), app()];
  const before = project.tree();
  const [author, description] = ['--force "Zoë" 作者', '$(id) 登录'];
  const window = await start(project);
  await window.answerAll({ author, description });
  await window.offers(REVIEW);
  await window.shows(`create    ${FRAGMENT}`);
  await window.shows(`+++ b/${MANIFEST}`);
  await window.photograph('vscode-preview');
  expect(project.tree()).toEqual(before);

  const release = holdLock(project);
  await window.generate();
  await window.notifies('Generating the screen…');
  release();
  await window.opens('LoginFragment.java');
  expect(await window.tabs()).toEqual(['LoginFragment.java']);
  byCli.json(['mvp', 'Login', '--house-style', `--author=${author}`, '--description', description]);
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
  await window.asks('It is not a Gradle module.');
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
  await window.pick(REVIEW, 'Cancel');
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
  await window.offers(REVIEW);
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
  const window = await open(project);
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

test('a screen is removed after a preview, and one with edits only when the user insists', async () => {
  const project = app();
  project.mvp('Home');
  const before = project.tree();
  project.mvp('Login');
  project.mvp('Cart');
  project.edit(PRESENTER, (text) => `${text}// My work\n`);
  const window = await open(project);
  await window.openFile('LoginPresenter.java');
  await window.runCommand(REMOVE);
  expect(await window.offers('Which screen')).toEqual(['Login', 'Cart', 'Home', 'Another screen…']);
  await window.pick('Which screen', 'Cart');
  await window.shows(`remove    ${CODE}/cart/CartFragment.java`);
  await window.pick('Remove the screen?', 'Remove');
  await window.notifies('Cart was removed.');

  await window.runCommand(REMOVE);
  await window.pick('Which screen', 'Login');
  expect(await window.offers('Remove the screen?')).toEqual(['Cancel', 'Remove Anyway']);
  await window.shows('Choose "Remove Anyway" to delete it with its edits.');
  await window.photograph('vscode-remove');
  expect(project.read(PRESENTER)).toContain('My work');
  await window.pick('Remove the screen?', 'Remove Anyway');
  await window.notifies('Login was removed.');
  expect(project.tree()).toEqual(before);
  expect(await window.tabs()).toEqual([]);
});

test('the clicked folder says which of two namesakes goes, and an unknown name is refused', async () => {
  const project = app();
  project.mvp('Login');
  project.mvp('Login', '--package', 'com.x.admin', '--no-activity', '--skip-existing');
  const window = await open(project);
  await window.revealFolderOf('admin/LoginPresenter.java');
  await window.runOnFolder('admin', REMOVE);
  await window.pick('Which screen', 'Login');
  await window.shows(`${CODE}/admin/LoginPresenter.java`);
  await window.input.press('Escape');

  await window.runCommand(REMOVE);
  await window.pick('Which screen', 'Another screen…');
  await window.answer('Name of the screen to remove', 'Ghost');
  expect(await window.dismissDialog()).toContain('start from the folder that holds its package');
});
