import { basename, join } from 'node:path';
import { removeScreens } from 'scaffold-mvp';
import type { ChangeResult, InspectOptions, RemoveOptions } from 'scaffold-mvp';
import * as vscode from 'vscode';
import { whileBusy } from './busy';
import { CODE_ROLES, startDraft } from './draft';
import { choosePlace } from './place';
import { closeTabsOf, withPreview } from './preview';
import { CANCEL, askText, pick, pickOrCancel } from './questions';
import { Failure } from './stop';
import { countFiles, countWrites, errorsOf, literal, planText, problemText, showWarnings } from './text';
import { saveFilesOf } from './unsaved';

const SETTLED_BY_FORCE = ['file-edited', 'still-referenced'];

/** The screen that the user started from comes first. A screen without a presenter is not listed, so it can be typed. */
async function askScreen(screens: string[], start: vscode.Uri | undefined): Promise<string> {
  const startName = basename(start?.fsPath ?? '').replace(/(Activity|Fragment|Presenter|Contract)?\.\w+$/, '');
  const isStart = (name: string): boolean => name.toLowerCase() === startName.toLowerCase();
  const names = screens.toSorted((a, b) => Number(isStart(b)) - Number(isStart(a)));
  const choices = [...names.map((name) => ({ label: name, value: name })), { label: 'Another screen…', value: '' }];
  const picked = names.length > 0 ? await pick('Which screen should go?', choices) : '';
  return picked || askText('Name of the screen to remove');
}

async function planRemoval(options: RemoveOptions): Promise<ChangeResult> {
  const plan = await whileBusy('Working out the files…', () => removeScreens({ ...options, diff: true }));
  return (await saveFilesOf(plan)) ? planRemoval(options) : plan;
}

/** The folder that the user started from tells namesakes apart. A screen that is not there is looked for around it. */
async function locate(module: string, place: InspectOptions, start: vscode.Uri | undefined): Promise<RemoveOptions> {
  const around = { ...place, project: place.project ?? place.into, into: undefined, module };
  if (!start) return around;
  const here = { ...around, into: start.fsPath };
  // Layouts are in no package, so only a class shows that the screen is here.
  const { changes } = await planRemoval(here);
  return changes.some(({ action, role }) => action !== 'keep' && CODE_ROLES.includes(role)) ? here : around;
}

/** Cancel comes first where work would be lost, so that a hasty Enter loses nothing. */
function confirm(plan: ChangeResult, text: string): Promise<boolean> {
  const choices = plan.ok
    ? [{ label: 'Remove', description: `delete or edit ${countFiles(plan)}`, value: true }, CANCEL]
    : [CANCEL, { label: 'Remove Anyway', description: 'lose the edits, and leave the references', value: true }];
  const ask = (): Promise<boolean> => pickOrCancel('Remove the screen?', choices);
  return withPreview({ title: 'Remove MVP Screen', text, listRows: choices.length }, ask);
}

/** As for a new screen, the plan is shown again until it is the one that was approved. */
async function approveRemoval(options: RemoveOptions): Promise<RemoveOptions> {
  let approved: string | undefined;
  for (;;) {
    const plan = await planRemoval(options);
    if (errorsOf(plan).some(({ code }) => !SETTLED_BY_FORCE.includes(code))) throw Failure.of(plan);
    if (plan.ok && countWrites(plan) === 0) throw new Failure(plan.problems.map(problemText).join('\n\n'));
    const text = planText(plan, 'Remove');
    if (text === approved) return { ...options, force: !plan.ok };
    await confirm(plan, text);
    approved = text;
  }
}

export async function removeScreen(clicked: vscode.Uri | undefined): Promise<void> {
  const open = vscode.window.activeTextEditor?.document.uri;
  const start = clicked ?? (open?.scheme === 'file' ? open : undefined);
  const { project, options: place } = await startDraft(await choosePlace(clicked));
  const module = await askScreen(project.screens ?? [], start);
  const options = await approveRemoval(await locate(module, place, start));
  const result = await whileBusy('Removing the screen…', () => removeScreens(options));
  if (!result.ok) throw Failure.of(result);
  for (const { action, path } of result.changes) {
    if (action === 'remove') await closeTabsOf(vscode.Uri.file(join(result.root, path)));
  }
  void vscode.window.showInformationMessage(literal(`${module} was removed.`));
  showWarnings(result);
}
