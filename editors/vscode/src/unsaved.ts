import { join } from 'node:path';
import type { Change, Result } from 'scaffold-mvp';
import * as vscode from 'vscode';
import { Failure, answered } from './stop';

/**
 * The engine reads and writes the disk, so a later save of an edited manifest would undo its entry.
 * Offers to save the documents that a result names, and says whether there were any.
 */
export async function saveFilesOf({ root, problems, changes = [] }: Result & { changes?: Change[] }): Promise<boolean> {
  const paths = [...changes, ...problems].flatMap(({ path }) => path ?? []);
  const named = new Set(paths.map((path) => vscode.Uri.file(join(root, path)).toString()));
  const unsaved = vscode.workspace.textDocuments.filter(({ isDirty, uri }) => isDirty && named.has(uri.toString()));
  if (unsaved.length === 0) return false;

  const detail = unsaved.map(({ uri }) => vscode.workspace.asRelativePath(uri)).join('\n');
  const question = 'The screen depends on files with unsaved changes.';
  await answered(vscode.window.showWarningMessage(question, { modal: true, detail }, 'Save and Continue'));
  for (const document of unsaved) {
    if (document.isDirty && !(await document.save())) {
      const path = vscode.workspace.asRelativePath(document.uri);
      throw new Failure(`${path} could not be saved.\nSave or revert it, then run the command again.`);
    }
  }
  return true;
}
