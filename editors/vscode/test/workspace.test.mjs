import { join } from 'node:path';
import { expect, test } from 'vitest';
import { app } from '../../../test/support/apps.mjs';
import { TestProject } from '../../../test/support/project.mjs';
import { FRAGMENT } from '../../support/projects.mjs';
import { useVsCode } from './rig/server.mjs';
import { COMMAND, Window } from './rig/window.mjs';

const vscode = useVsCode({ asksForTrust: true });

function workspaceOf(...paths) {
  const holder = new TestProject({
    'all.code-workspace': JSON.stringify({ folders: paths.map((path) => ({ path })) }),
  });
  return { workspace: join(holder.root, 'all.code-workspace') };
}

test('a multi-root workspace has the command once it is trusted, and offers its Android folders', async () => {
  const [shop, till, docs] = [app({}, 'shop'), app({}, 'till'), new TestProject({ 'notes.txt': '' }, 'docs')];
  const window = await Window.open(vscode, workspaceOf(docs.root, shop.root, till.root));
  window.photographIfFailed();
  await window.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
  // A built-in extension's command shows that the extensions have been registered.
  await window.runCommand('JSON: Clear Schema Cache');
  await window.page.keyboard.press('F1');
  await window.input.fill(`>${COMMAND}`);
  await window.rows.first().waitFor();
  expect(await window.rows.filter({ hasText: COMMAND }).count()).toBe(0);

  await window.runCommand('Manage Workspace Trust');
  await window.page.getByRole('button', { name: 'Trust', exact: true }).click();
  await window.openFile('notes.txt');
  await window.runCommand();
  expect(await window.offers('Which workspace folder?')).toEqual(['shop', 'till']);
  await window.pick('Which workspace folder?', 'till');
  await window.answerAll();
  await window.generate();
  await window.opens('LoginFragment.java');
  expect([shop.has(FRAGMENT), till.has(FRAGMENT)]).toEqual([false, true]);
  await window.page.close();
});

test('an empty window gives the cause before any question', async () => {
  const window = await Window.open(vscode, { ew: true });
  window.photographIfFailed();
  await window.runCommand();
  expect(await window.dismissDialog()).toContain('No folder is open.');
});
