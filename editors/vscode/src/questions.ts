import { checkName, type Decision } from 'scaffold-mvp';
import * as vscode from 'vscode';
import { answered } from './stop';
import { literal, solutionOf } from './text';

// The questions stay open while the user scrolls the preview or copies a name from elsewhere.
const COMMON = { title: 'MVP Screen', ignoreFocusOut: true };

export interface Choice<Value> {
  label: string;
  description?: string;
  value: Value;
}

export async function pick<Value>(placeHolder: string, choices: Choice<Value>[]): Promise<Value> {
  const items = choices.map(({ label, description = '', value }) => ({
    label: literal(label),
    description: literal(description),
    value,
  }));
  return (await answered(vscode.window.showQuickPick(items, { ...COMMON, placeHolder }))).value;
}

export const CANCEL: Choice<undefined> = { label: 'Cancel', description: 'change nothing', value: undefined };

/** For a list that holds `CANCEL`. */
export function pickOrCancel<Value>(placeHolder: string, choices: Choice<Value | undefined>[]): Promise<Value> {
  return answered(pick(placeHolder, choices));
}

export function askText(prompt: string, value = ''): Promise<string> {
  return answered(vscode.window.showInputBox({ ...COMMON, prompt: literal(prompt), value }));
}

// A name that is unfit only for a package passes here, since the package can be changed in the next step.
const WITH_ANY_PACKAGE = { package: 'any' };

function verdictOn(typed: string): string | vscode.InputBoxValidationMessage | undefined {
  const { name, problem } = checkName(typed, WITH_ANY_PACKAGE);
  if (problem) return literal(`${problem.message} ${solutionOf(problem)}`);
  if (name === typed) return undefined;
  return { message: `The screen will be called ${name}.`, severity: vscode.InputBoxValidationSeverity.Info };
}

const MODULE_NAME = "Module name: the screen's name, such as Login. It is not a Gradle module.";

export function askModuleName({ prompt = MODULE_NAME, value = '' } = {}): Promise<string> {
  const box = { ...COMMON, prompt: literal(prompt), value, placeHolder: 'Login', validateInput: verdictOn };
  return answered(vscode.window.showInputBox(box));
}

export function askNavGraph(graphs: string[]): Promise<string | false> {
  const choices = graphs.map((name) => ({ label: name, value: name }));
  return pick<string | false>('Which navigation graph?', [...choices, { label: 'None', value: false }]);
}

export interface ConflictAnswer {
  action: Decision['action'];
  isForAll: boolean;
}

/** Skip comes first, so that a hasty Enter loses nothing. */
export function askConflict(fileName: string, remaining: number): Promise<ConflictAnswer> {
  const forAll: Choice<ConflictAnswer>[] = [
    { label: `Skip all ${remaining}`, value: { action: 'skip', isForAll: true } },
    { label: `Overwrite all ${remaining}`, value: { action: 'overwrite', isForAll: true } },
  ];
  return pickOrCancel<ConflictAnswer>(`${fileName} exists with other content`, [
    { label: 'Skip', description: 'keep this file', value: { action: 'skip', isForAll: false } },
    { label: 'Overwrite', description: 'replace this file', value: { action: 'overwrite', isForAll: false } },
    ...(remaining > 1 ? forAll : []),
    CANCEL,
  ]);
}
