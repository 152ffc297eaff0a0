import * as vscode from 'vscode';
import { newScreen } from './new-screen';
import { registerPreviews } from './preview';
import { removeScreen } from './remove-screen';
import { Cancelled, Failure } from './stop';

function register(id: string, ifFailed: string, run: (clicked?: vscode.Uri) => Promise<void>): vscode.Disposable {
  return vscode.commands.registerCommand(id, async (clicked?: unknown) => {
    try {
      await run(clicked instanceof vscode.Uri ? clicked : undefined);
    } catch (stop) {
      if (stop instanceof Cancelled) return;
      if (!(stop instanceof Failure)) throw stop;
      // Modal, because a notification would fold away the solution.
      await vscode.window.showErrorMessage(ifFailed, { modal: true, detail: stop.message });
    }
  });
}

export function activate(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    registerPreviews(),
    register('scaffoldMvp.newScreen', 'No screen was generated.', (clicked) => newScreen(clicked, context.globalState)),
    register('scaffoldMvp.removeScreen', 'No screen was removed.', removeScreen),
  );
}
