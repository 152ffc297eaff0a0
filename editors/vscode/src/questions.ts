import { checkName, type Decision, type GenerateOptions, type InspectResult, type TemplateSetInfo } from 'scaffold-mvp';
import * as vscode from 'vscode';
import { Cancelled, answered } from './stop';
import { literal } from './text';

// The questions stay open while the user scrolls the preview or copies a name from elsewhere.
const COMMON = { title: 'New MVP Screen', ignoreFocusOut: true };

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

export function askText(prompt: string, value = ''): Promise<string> {
  return answered(vscode.window.showInputBox({ ...COMMON, prompt: literal(prompt), value }));
}

function verdictOn(typed: string): string | vscode.InputBoxValidationMessage | undefined {
  const { name, problem } = checkName(typed);
  if (problem) return literal(`${problem.message} ${problem.solution}`);
  if (name === typed) return undefined;
  return { message: `The screen will be called ${name}.`, severity: vscode.InputBoxValidationSeverity.Info };
}

export function askModuleName(prompt = 'Module name', value?: string): Promise<string> {
  const box = { ...COMMON, prompt: literal(prompt), value, placeHolder: 'Login', validateInput: verdictOn };
  return answered(vscode.window.showInputBox(box));
}

type Source = Pick<GenerateOptions, 'template' | 'like' | 'houseStyle'>;

/** The first choice is the one that Enter takes. */
export async function askSource(sets: TemplateSetInfo[], project: InspectResult): Promise<Source> {
  const { screens = [], screenGroups = [], prefersHouseStyle } = project;
  const houseStyle = screenGroups
    .slice(0, 1)
    .map(({ summary }) => ({ label: 'House style', description: summary, value: { houseStyle: true } }));
  const templates = sets
    .toSorted((a, b) => Number(b.isDefault) - Number(a.isDefault))
    .map(({ name, description, isDefault }) => ({
      label: `Template set ${name}`,
      description,
      value: isDefault ? { houseStyle: false } : { template: name },
    }));
  const otherGroups = screenGroups.slice(1).map(({ summary, sample }) => ({ label: summary, value: { like: sample } }));
  const choices: Choice<Source>[] = [
    ...(prefersHouseStyle
      ? [...houseStyle, ...otherGroups, ...templates]
      : [...templates, ...houseStyle, ...otherGroups]),
    ...screens.map((like) => ({ label: `Existing screen ${like}`, value: { like } })),
  ];
  return choices.length > 1 ? pick('What is the screen based on?', choices) : {};
}

export interface ConflictAnswer {
  action: Decision['action'];
  isForAll: boolean;
}

/** Skip comes first, so that a hasty Enter loses nothing. */
export async function askConflict(fileName: string, remaining: number): Promise<ConflictAnswer> {
  const forAll: Choice<ConflictAnswer>[] = [
    { label: `Skip all ${remaining}`, value: { action: 'skip', isForAll: true } },
    { label: `Overwrite all ${remaining}`, value: { action: 'overwrite', isForAll: true } },
  ];
  const answer = await pick<ConflictAnswer | undefined>(`${fileName} exists with other content`, [
    { label: 'Skip', description: 'keep this file', value: { action: 'skip', isForAll: false } },
    { label: 'Overwrite', description: 'replace this file', value: { action: 'overwrite', isForAll: false } },
    ...(remaining > 1 ? forAll : []),
    { label: 'Cancel', description: 'write nothing', value: undefined },
  ]);
  if (!answer) throw new Cancelled();
  return answer;
}

export async function confirmPlan(fileCount: number): Promise<void> {
  const isConfirmed = await pick('Write the previewed changes?', [
    { label: 'Generate', description: `write ${fileCount} ${fileCount === 1 ? 'file' : 'files'}`, value: true },
    { label: 'Cancel', description: 'write nothing', value: false },
  ]);
  if (!isConfirmed) throw new Cancelled();
}
