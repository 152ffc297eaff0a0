import { expect, test } from 'vitest';
import { CODE, MANIFEST, app } from '../../../test/support/apps.mjs';
import { CONTRACT, FRAGMENT, OWN_CODE, PRESENTER, holdLock } from '../../support/projects.mjs';
import { startIde, useSharedIde } from './rig/ide.mjs';

const openDialog = useSharedIde();

const LOGIN = { 'Module name': 'Login' };
const REMOVE = { action: 'RemoveScreen' };

test('the files are listed as the name is typed, and Enter writes what the CLI writes and opens the screen', async () => {
  const [project, byCli] = [app(), app()];
  const before = project.tree();
  const { changes } = byCli.mvp('Login', '--house-style', '--description', 'Signs the user in');
  const ide = await openDialog(project);
  const { files, labels } = await ide.settled();
  expect([files, labels.includes("The screen's name, not a Gradle module")]).toEqual([[], true]);
  await expect.poll(async () => (await ide.dialog()).focus).toBe('Module name');
  await ide.fill({ 'Module name': 'Log' });
  expect((await ide.settled()).files).toContain(`Create ${CODE}/log/LogFragment.java`);
  await ide.fill({ ...LOGIN, Author: 'Tester', Description: 'Signs the user in' });
  const lines = changes.map(({ action, path }) => `${action === 'create' ? 'Create' : 'Edit'} ${path}`);
  expect((await ide.settled()).files).toEqual(lines);
  expect(project.tree()).toEqual(before);

  const release = holdLock(project);
  await ide.press('ENTER');
  await expect.poll(async () => (await ide.dialog()).work?.text).toBe('Generating the screen…');
  release();
  await ide.opens(FRAGMENT);
  await ide.closes();
  expect(project.tree()).toEqual(byCli.tree());
  expect((await ide.send('record')).refreshed).toEqual(changes.map(({ path }) => project.path(path)));
});

test('Esc and Cancel close the dialog and write nothing', async () => {
  const project = app();
  const before = project.tree();
  for (const leave of [(ide) => ide.press('ESCAPE'), (ide) => ide.click('Cancel')]) {
    const ide = await openDialog(project);
    await ide.fill(LOGIN);
    await leave(ide);
    await ide.closes();
  }
  expect(project.tree()).toEqual(before);
});

test('with no project it says so', async () => {
  const ide = await openDialog(app(), { projectDir: null });
  expect((await ide.sees('No project is open.')).buttons).toEqual(['OK']);
});

test('a bad name shows as text in the dialog, and the input stays', async () => {
  const ide = await openDialog(app());
  const typed = { Author: 'Tester', 'Module name': '<html><b>Login', Description: 'Kept' };
  await ide.submit(typed);
  expect((await ide.sees('"<html><b>Login" cannot be a module name')).fields).toMatchObject(typed);
  await ide.submit(LOGIN);
  await ide.opens(FRAGMENT);
});

test('awkward text arrives unchanged, and the author is remembered', async () => {
  const project = app();
  const [author, description] = ['--force "Zoë" 作者', '$(id) `id` %PATH% 登录 🙂'];
  const ide = await openDialog(project);
  await ide.submit({ ...LOGIN, Author: author, Description: description });
  await ide.opens(FRAGMENT);
  expect(project.read(FRAGMENT)).toContain(author);
  expect(project.read(FRAGMENT)).toContain(description);

  await ide.invoke();
  expect((await ide.settled()).fields.Author).toBe(author);
  await ide.submit({ 'Module name': '登录' });
  await ide.sees('"登录" cannot be a module name');
});

test.for([
  ['at once', false],
  ['later, as from platform 2026.2', true],
])('unsaved edits are kept where the IDE saves %s, in a path that is not ASCII', async ([, savesLater]) => {
  const project = app({}, 'my 项目');
  const ide = startIde(project, { savesLater, env: { LC_ALL: 'C.UTF-8' } });
  await ide.send('edit', project.path(MANIFEST), `${project.read(MANIFEST)}<!-- unsaved -->\n`);
  await ide.invoke({ selected: CODE });
  await ide.submit(LOGIN);
  await ide.opens(FRAGMENT);
  expect(project.read(MANIFEST)).toMatch(/LoginActivity[^]*<!-- unsaved -->/);
});

test('a conflict can be cancelled, and then skipped', async () => {
  const project = app({ [PRESENTER]: OWN_CODE });
  const before = project.tree();
  const ide = await openDialog(project);
  await ide.fill(LOGIN);
  expect((await ide.sees('Generate asks whether')).files).toContain(`Differs ${PRESENTER}`);
  await ide.press('ENTER');
  expect((await ide.sees(PRESENTER)).buttons).toEqual(['Overwrite', 'Skip', 'Cancel']);
  await ide.click('Cancel');
  expect((await ide.sees('Nothing was written')).fields).toMatchObject(LOGIN);
  expect(project.tree()).toEqual(before);

  await ide.click('Generate');
  await ide.sees(PRESENTER);
  await ide.click('Skip');
  await ide.opens(FRAGMENT);
  expect(project.read(PRESENTER)).toBe(OWN_CODE);
});

test('Overwrite replaces files, but asks again about one that changed meanwhile', async () => {
  const project = app({ [PRESENTER]: OWN_CODE, [CONTRACT]: OWN_CODE });
  const ide = await openDialog(project);
  await ide.submit(LOGIN);
  await ide.sees(`${CONTRACT}\n${PRESENTER}`);
  project.edit(PRESENTER, (text) => `${text}// Newer work\n`);
  await ide.click('Overwrite');
  await ide.sees(`content:\n\n${PRESENTER}`);
  expect(project.read(PRESENTER)).toContain('Newer work');
  await ide.click('Overwrite');
  await ide.opens(FRAGMENT);
  expect(project.read(PRESENTER)).toContain('class LoginPresenter');
  expect(project.read(CONTRACT)).toContain('interface LoginContract');
});

test('a screen is removed from its open file, and the project gets back its bytes', async () => {
  const project = app();
  project.mvp('Home');
  const before = project.tree();
  project.mvp('Login');
  const ide = await openDialog(project, { ...REMOVE, editing: PRESENTER });
  const { fields, choices, files } = await ide.settled();
  expect([fields.Screen, choices.Screen]).toEqual(['Login', ['Home', 'Login']]);
  expect(files).toEqual(expect.arrayContaining([`Delete ${FRAGMENT}`, `Edit ${MANIFEST}`]));
  await ide.fill({ Screen: 'Home' });
  expect((await ide.settled()).files).toContain(`Delete ${CODE}/home/HomeFragment.java`);
  await ide.fill({ Screen: 'Ghost' });
  await ide.sees('start from the folder that holds its package');
  await ide.fill({ Screen: 'Login' });
  await ide.settled();
  await ide.press('ENTER');
  await ide.closes();
  expect(project.tree()).toEqual(before);
  expect((await ide.send('record')).refreshed).toEqual(
    expect.arrayContaining([CODE, MANIFEST].map((path) => project.path(path))),
  );
});

test('edits stop a removal, also those made after the list was shown, until the user insists', async () => {
  const project = app();
  project.mvp('Login');
  project.mvp('Login', '--package', 'com.x.admin', '--no-activity', '--skip-existing');
  const presenter = `${CODE}/admin/LoginPresenter.java`;
  const ide = await openDialog(project, { ...REMOVE, selected: `${CODE}/admin` });
  await ide.fill({ Screen: 'Login' });
  expect((await ide.settled()).files).toContain(`Delete ${presenter}`);
  project.edit(presenter, (text) => `${text}// My work\n`);
  await ide.press('ENTER');
  const { files } = await ide.sees('Choose "Remove Anyway" to delete it with its edits.');
  expect(files).toContain(`Differs ${presenter}`);
  await ide.press('ENTER');
  await ide.settled();
  expect(project.read(presenter)).toContain('My work');
  await ide.click('Remove Anyway');
  await expect.poll(() => project.has(presenter)).toBe(false);
  expect(project.has(PRESENTER)).toBe(true);
});
