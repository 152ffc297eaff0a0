import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';

/** Shows that work is going on, until it ends. */
export async function whileBusy<Value>(title: string, work: () => Promise<Value>): Promise<Value> {
  return vscode.window.withProgress({ location: vscode.ProgressLocation.Notification, title }, async () => {
    // The engine keeps this thread to itself, so the notification must be on its way to the window first.
    await pause(10);
    return work();
  });
}
