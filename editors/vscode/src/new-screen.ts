import { join } from 'node:path';
import { generateMvp } from 'scaffold-mvp';
import type { ChangeResult, GenerateOptions } from 'scaffold-mvp';
import * as vscode from 'vscode';
import { whileBusy } from './busy';
import { CODE_ROLES, shapeOf, startDraft, type Draft, type Shape } from './draft';
import { fieldsOf, type Field } from './fields';
import { choosePlace } from './place';
import { withPreview } from './preview';
import { CANCEL, askModuleName, askText, pickOrCancel } from './questions';
import { settle } from './settle';
import { Cancelled, Failure } from './stop';
import { countFiles, countWrites, planText, showWarnings } from './text';

const AUTHOR_KEY = 'author';

async function collectAnswers(clicked: vscode.Uri | undefined, memory: vscode.Memento): Promise<Draft> {
  const draft = await startDraft(await choosePlace(clicked));
  const module = await askModuleName();
  const author = await askText('Author', memory.get<string>(AUTHOR_KEY) || draft.project.author);
  await memory.update(AUTHOR_KEY, author.trim());
  const description = await askText('Description (optional)');
  // The default is not a given author: a team that does not sign its files then gets no header.
  const given = author.trim() === draft.project.author ? undefined : author;
  return { ...draft, options: { ...draft.options, module, author: given, description } };
}

/** A plan that fails has no Generate, but keeps the fields, since one of them may be the way out. */
function review(plan: ChangeResult, text: string, fields: Field[]): Promise<Field['value'] | 'generate'> {
  const generate = { label: 'Generate', description: `write ${countFiles(plan)}`, value: 'generate' as const };
  const question = plan.ok ? 'Generate, or change a choice' : 'The screen cannot be generated yet. Change a choice';
  const choices = [...(plan.ok ? [generate] : []), ...fields, CANCEL];
  const ask = (): Promise<Field['value'] | 'generate'> => pickOrCancel<Field['value'] | 'generate'>(question, choices);
  return withPreview({ title: 'New MVP Screen', text, listRows: choices.length }, ask);
}

/** Esc in the question of a field goes back to the list. */
function keepOnCancel(stop: unknown, draft: Draft): Draft {
  if (stop instanceof Cancelled) return draft;
  throw stop;
}

/** Files can change while the preview is open, so it is shown again until the plan is the one that was approved. */
async function approvePlan(first: Draft): Promise<GenerateOptions> {
  let draft = first;
  let shape: Shape = {};
  let approved: string | undefined;
  const plan = (options: GenerateOptions): Promise<ChangeResult> =>
    whileBusy('Working out the files…', () => generateMvp({ ...options, ...draft.source.value, diff: true }));
  for (;;) {
    const { result, options } = await settle(plan, draft.options);
    draft = { ...draft, options };
    const text = planText(result, 'Generate');
    if (text === approved) return { ...options, ...draft.source.value };
    if (result.ok) shape = shapeOf(result);
    const answer = await review(result, text, fieldsOf(draft, shape));
    approved = answer === 'generate' ? text : undefined;
    if (answer !== 'generate') draft = await answer().catch((stop) => keepOnCancel(stop, draft));
  }
}

async function showResult(result: ChangeResult): Promise<void> {
  const { changes, root } = result;
  const [screen = changes[0]] = CODE_ROLES.flatMap((wanted) => changes.filter(({ role }) => role === wanted));
  if (screen) await vscode.window.showTextDocument(vscode.Uri.file(join(root, screen.path)), { preview: false });
  if (countWrites(result) === 0) void vscode.window.showInformationMessage('The screen exists. Nothing was written.');
  showWarnings(result);
}

export async function newScreen(clicked: vscode.Uri | undefined, memory: vscode.Memento): Promise<void> {
  const options = await approvePlan(await collectAnswers(clicked, memory));
  const result = await whileBusy('Generating the screen…', () => generateMvp(options));
  if (!result.ok) throw Failure.of(result);
  await showResult(result);
}
