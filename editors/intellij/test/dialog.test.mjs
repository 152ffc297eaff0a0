import { expect, test } from 'vitest';
import { CODE, MANIFEST, app, appFiles } from '../../../test/support/apps.mjs';
import { TestProject } from '../../../test/support/project.mjs';
import { CONTRACT, FRAGMENT, OWN_CODE, PRESENTER, TEAM_SET } from '../../support/projects.mjs';
import { appWithScreen, appWithoutNamespace, twoApps } from '../../support/projects.mjs';
import { Ide, useInstalledPlugin } from './rig/ide.mjs';

useInstalledPlugin();

const MAIN = `${CODE}/MainActivity.java`;
const LOGIN = { 'Module name': 'Login' };

async function openDialog(project, context = { editing: MAIN }) {
  const ide = new Ide(project);
  await ide.invoke(context);
  return ide;
}

test('Enter writes what the CLI writes, refreshes the files and opens the screen', async () => {
  const [project, byCli] = [app(), app()];
  const ide = await openDialog(project);
  await ide.sees('The screen goes into the Gradle module :app.');
  await expect.poll(async () => (await ide.dialog()).focus).toBe('Module name');
  await ide.fill({ ...LOGIN, Author: 'Tester', Description: 'Signs the user in' });
  await ide.photograph('intellij-dialog');
  await ide.press('ENTER');
  await ide.opens(FRAGMENT);
  await ide.closes();

  const { changes } = byCli.mvp('Login', '--description', 'Signs the user in');
  expect(project.tree()).toEqual(byCli.tree());
  expect((await ide.send('record')).refreshed).toEqual(changes.map(({ path }) => project.path(path)));
});

test('Esc and Cancel close the dialog and write nothing', async () => {
  const project = app();
  const before = project.tree();
  const ide = new Ide(project);
  for (const leave of [() => ide.press('ESCAPE'), () => ide.click('Cancel')]) {
    await ide.invoke();
    await ide.fill(LOGIN);
    await leave();
    await ide.closes();
  }
  expect(project.tree()).toEqual(before);
});

test('a folder selected in the project view becomes the parent package', async () => {
  const project = app({ [`${CODE}/ui/Theme.java`]: 'package com.x.ui;\n' });
  const ide = await openDialog(project, { selected: `${CODE}/ui` });
  await ide.sees(`at ${CODE}/ui.`);
  await ide.submit(LOGIN);
  await ide.opens(`${CODE}/ui/login/LoginFragment.java`);
});

test('an open file picks the Gradle module, but not the package', async () => {
  const project = twoApps();
  project.write({ 'watch/src/main/java/com/watch/ui/Face.java': 'package com.watch.ui;\n' });
  const ide = await openDialog(project, { editing: 'watch/src/main/java/com/watch/ui/Face.java' });
  await ide.submit(LOGIN);
  await ide.opens('watch/src/main/java/com/watch/login/LoginFragment.java');
});

test('with no selection it says so, and uses the default place', async () => {
  const ide = await openDialog(app(), {});
  await ide.sees('No file or folder of the project is selected.');
  await ide.submit(LOGIN);
  await ide.opens(FRAGMENT);
});

test('with no project it says so', async () => {
  const ide = await openDialog(app(), { projectDir: null });
  expect((await ide.sees('No project is open.')).buttons).toEqual(['OK']);
});

test('a project without Android, and a folder of resources, give the cause', async () => {
  const plain = await openDialog(new TestProject({ 'notes.txt': '' }), { editing: 'notes.txt' });
  await plain.sees('No Android project');
  await plain.quit();
  const ide = await openDialog(app({ 'app/src/main/res/values/a.xml': '' }), { selected: 'app/src/main/res' });
  await ide.sees('Pick a package folder');
});

test('a bad name shows as text in the dialog, and the input stays', async () => {
  const ide = await openDialog(app());
  const typed = { Author: 'Tester', 'Module name': '<html><b>Login', Description: 'Kept' };
  await ide.submit(typed);
  expect((await ide.sees('"<html><b>Login" cannot be a module name')).fields).toMatchObject(typed);
  await ide.photograph('intellij-problem');
  await ide.submit(LOGIN);
  await ide.opens(FRAGMENT);
});

test('awkward text arrives unchanged, and the author is remembered across a restart', async () => {
  const project = app();
  const [author, description] = ['--force "Zoë" 作者', '$(id) `id` %PATH% 登录 🙂'];
  const ide = await openDialog(project);
  await ide.submit({ ...LOGIN, Author: author, Description: description });
  await ide.opens(FRAGMENT);
  expect(project.read(FRAGMENT)).toContain(author);
  expect(project.read(FRAGMENT)).toContain(description);
  await ide.quit();

  const restarted = await openDialog(project);
  expect((await restarted.sees('The screen goes')).fields.Author).toBe(author);
  await restarted.submit({ 'Module name': '登录' });
  await restarted.sees('"登录" cannot be a module name');
});

test('a project whose path has spaces and is not ASCII', async () => {
  const ide = new Ide(app({}, 'my 项目'), { env: { LC_ALL: 'C.UTF-8' } });
  await ide.invoke({ selected: CODE });
  await ide.submit(LOGIN);
  await ide.opens(FRAGMENT);
});

test('unsaved edits to the manifest are saved first', async () => {
  const project = app();
  const ide = new Ide(project);
  await ide.send('edit', project.path(MANIFEST), `${project.read(MANIFEST)}<!-- unsaved -->\n`);
  await ide.invoke();
  await ide.submit(LOGIN);
  await ide.opens(FRAGMENT);
  expect(project.read(MANIFEST)).toMatch(/LoginActivity[^]*<!-- unsaved -->/);
});

test('a conflict can be cancelled, and then skipped', async () => {
  const project = app({ [PRESENTER]: OWN_CODE });
  const before = project.tree();
  const ide = await openDialog(project);
  await ide.submit(LOGIN);
  expect((await ide.sees(PRESENTER)).buttons).toEqual(['Overwrite', 'Skip', 'Cancel']);
  await ide.photograph('intellij-conflict');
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

test('an ambiguous Gradle module is asked for', async () => {
  const ide = await openDialog(twoApps(), {});
  const { choices, fields } = await ide.sees('Several Gradle modules');
  expect([choices['Gradle module'], fields['Gradle module']]).toEqual([[':phone', ':watch'], null]);
  await ide.fill({ 'Gradle module': ':watch' });
  await ide.submit(LOGIN);
  await ide.opens('watch/src/main/java/com/watch/login/LoginFragment.java');
});

test('an ambiguous project is asked for', async () => {
  const below = (dir) => Object.entries(appFiles()).map(([path, text]) => [`${dir}/${path}`, text]);
  const project = new TestProject(Object.fromEntries([...below('shop'), ...below('till')]));
  const ide = await openDialog(project, {});
  await ide.sees('Several Android projects');
  await ide.submit({ ...LOGIN, Project: project.path('till') });
  await ide.opens(`till/${FRAGMENT}`);
});

test("the project's own set is offered, its value asked for, and its note shown", async () => {
  const project = app(TEAM_SET);
  const ide = await openDialog(project);
  expect((await ide.sees('The screen goes')).choices['Based on']).toEqual([
    'Template set builtin',
    'Template set team',
  ]);
  await ide.submit({ ...LOGIN, 'Based on': 'Template set team' });
  await ide.sees('Ticket number');
  await ide.submit({ ticket: 'APP-7' });
  await ide.sees('<html><b>Bind</b> it');
  await ide.opens(PRESENTER);
  expect(project.read(PRESENTER)).toContain('// APP-7');
});

test('an existing screen can be followed', async () => {
  const project = appWithScreen();
  const ide = await openDialog(project);
  expect((await ide.sees('The screen goes')).choices['Based on']).toContain('Existing screen Home');
  await ide.submit({ ...LOGIN, 'Based on': 'Existing screen Home' });
  await ide.opens(FRAGMENT);
  expect(project.read(PRESENTER)).toContain('final class LoginPresenter');
});

test('house style is what a project with screens gets by default', async () => {
  const project = TestProject.fromFixture('house-styles/own-habits');
  const ide = await openDialog(project, {});
  expect((await ide.sees('The screen goes')).choices['Based on'][0]).toMatch(/^House style: Built like Help/);
  await ide.submit(LOGIN);
  await ide.opens('app/src/main/java/com/shop/ui/login/LoginActivity.java');
});

test('a namespace that cannot be read is asked for', async () => {
  const ide = await openDialog(appWithoutNamespace(), {});
  await ide.sees('Enter the package of its R class');
  await ide.submit({ ...LOGIN, Namespace: 'com.x' });
  await ide.opens(FRAGMENT);
});
