import { mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { useVsCode } from './server.mjs';
import { Window } from './window.mjs';

/**
 * A window takes longer to start than a test takes to run, so the tests of a file share one.
 * The returned function moves a project into the window's folder, in place of the one before.
 */
export function useSharedWindow() {
  const vscode = useVsCode();
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'scaffold-window-')));
  const folder = join(scratch, 'shop');
  mkdirSync(folder);
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));
  let window;

  return async function open(project) {
    if (window) {
      await window.runCommand('View: Close All Editors');
      await expect.poll(() => window.tabs()).toEqual([]);
    }
    for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
    for (const name of readdirSync(project.root)) renameSync(project.path(name), join(folder, name));
    project.root = folder;
    window ??= await Window.open(vscode, { folder });
    window.photographIfFailed();
    return window;
  };
}
