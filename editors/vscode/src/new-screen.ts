import { join } from 'node:path';
import { generateMvp, inspectProject, listTemplates } from 'scaffold-mvp';
import type { ChangeResult, GenerateOptions, Role } from 'scaffold-mvp';
import * as vscode from 'vscode';
import { choosePlace } from './place';
import { withPreview } from './preview';
import { askModuleName, askSource, askText, confirmPlan } from './questions';
import { settle } from './settle';
import { Failure } from './stop';
import { literal, noticesOf, planText, problemText } from './text';

const AUTHOR_KEY = 'author';
const ROLES_TO_OPEN: Role[] = ['fragment', 'activity', 'presenter'];

const countWrites = ({ changes }: ChangeResult): number =>
  changes.filter(({ action }) => ['create', 'update', 'overwrite'].includes(action)).length;

async function collectAnswers(clicked: vscode.Uri | undefined, memory: vscode.Memento): Promise<GenerateOptions> {
  const { result: project, options: place } = await settle(inspectProject, await choosePlace(clicked));
  const module = await askModuleName();
  const author = await askText('Author', memory.get<string>(AUTHOR_KEY) || project.author);
  await memory.update(AUTHOR_KEY, author.trim());
  const description = await askText('Description (optional)');
  const { sets } = await listTemplates({ project: project.root });
  // The default is not a given author: a team that does not sign its files then gets no header.
  const given = author.trim() === project.author ? undefined : author;
  return { ...place, module, author: given, description, ...(await askSource(sets, project)) };
}

/** Files can change while the preview is open, so it is shown again until the plan is the one that was approved. */
async function approvePlan(answers: GenerateOptions): Promise<GenerateOptions> {
  let options = answers;
  let approved: string | undefined;
  for (;;) {
    const settled = await settle((each) => generateMvp({ ...each, diff: true }), options);
    options = settled.options;
    const text = planText(settled.result);
    const writes = countWrites(settled.result);
    if (text === approved || writes === 0) return options;
    await withPreview('New MVP Screen', text, () => confirmPlan(writes));
    approved = text;
  }
}

async function showResult(result: ChangeResult): Promise<void> {
  const { changes, root } = result;
  const [screen = changes[0]] = ROLES_TO_OPEN.flatMap((wanted) => changes.filter(({ role }) => role === wanted));
  if (screen) await vscode.window.showTextDocument(vscode.Uri.file(join(root, screen.path)), { preview: false });
  if (countWrites(result) === 0) void vscode.window.showInformationMessage('The screen exists. Nothing was written.');
  for (const notice of noticesOf(result).filter(({ severity }) => severity === 'warning')) {
    void vscode.window.showWarningMessage(literal(problemText(notice)));
  }
}

export async function newScreen(clicked: vscode.Uri | undefined, memory: vscode.Memento): Promise<void> {
  const result = await generateMvp(await approvePlan(await collectAnswers(clicked, memory)));
  if (!result.ok) throw Failure.of(result);
  await showResult(result);
}
