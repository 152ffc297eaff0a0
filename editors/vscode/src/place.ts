import { inspectProject, type InspectOptions } from 'scaffold-mvp';
import * as vscode from 'vscode';
import { whileBusy } from './busy';
import { pick } from './questions';
import { Failure } from './stop';

async function hasProject({ fsPath }: vscode.Uri): Promise<boolean> {
  const { problems } = await whileBusy('Reading the project…', () => inspectProject({ project: fsPath }));
  return !problems.some(({ code }) => code === 'project-not-found' || code === 'no-android-module');
}

/** The clicked folder, else the Gradle module of the open file, else a workspace folder with an Android project. */
export async function choosePlace(clicked: vscode.Uri | undefined): Promise<InspectOptions> {
  if (clicked) return { into: clicked.fsPath };

  const open = vscode.window.activeTextEditor?.document.uri;
  if (open?.scheme === 'file' && vscode.workspace.getWorkspaceFolder(open) && (await hasProject(open))) {
    return { project: open.fsPath };
  }

  const folders = (vscode.workspace.workspaceFolders ?? []).filter(({ uri }) => uri.scheme === 'file');
  const [first] = folders;
  if (!first) throw new Failure('No folder is open.\nOpen an Android project, then run the command again.');
  const android: vscode.WorkspaceFolder[] = [];
  for (const folder of folders) if (await hasProject(folder.uri)) android.push(folder);
  // With none, the engine's own words about the first folder say what is wrong.
  if (android.length <= 1) return { project: (android[0] ?? first).uri.fsPath };
  const choices = android.map(({ name, uri }) => ({ label: name, description: uri.fsPath, value: uri.fsPath }));
  return { project: await pick('Which workspace folder?', choices) };
}
