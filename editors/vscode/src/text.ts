import type { ChangeResult, Problem, Result } from 'scaffold-mvp';
import * as vscode from 'vscode';
import WORDING from '../../wording.json';

const ZERO_WIDTH_SPACE = '\u200b';

/** VS Code shows `[a](b)` as a link and `$(a)` as an icon. Names and paths must stay text. */
export function literal(text: string): string {
  return text.replace(/([\]$])\(/g, `$1${ZERO_WIDTH_SPACE}(`);
}

/** The engine's solutions name flags. These name the editor's fields. */
export function solutionOf({ solution }: Problem): string {
  return Object.entries(WORDING).reduce((text, [flags, fields]) => text.replaceAll(flags, fields), solution);
}

export function problemText(problem: Problem): string {
  const { path, line, message } = problem;
  const location = path === undefined ? '' : `${path}${line === undefined ? '' : `:${line}`}: `;
  return `${location}${message}\n${solutionOf(problem)}`;
}

export const errorsOf = ({ problems }: Result): Problem[] => problems.filter(({ severity }) => severity === 'error');

export function showWarnings({ problems }: Result): void {
  for (const warning of problems.filter(({ severity }) => severity === 'warning')) {
    void vscode.window.showWarningMessage(literal(problemText(warning)));
  }
}

export const countWrites = ({ changes }: ChangeResult): number =>
  changes.filter(({ action }) => ['create', 'update', 'overwrite', 'remove'].includes(action)).length;

export const countFiles = (plan: ChangeResult): string =>
  countWrites(plan) === 1 ? '1 file' : `${countWrites(plan)} files`;

/** What stands in the way, the list of files, then the diffs. Those of shared files, such as the manifest, come first. */
export function planText(plan: ChangeResult, button: string): string {
  const comment = (problem: Problem): string => problemText(problem).replace(/^/gm, '# ');
  const heading = plan.ok ? [`# Nothing is changed until you choose ${button}.`] : errorsOf(plan).map(comment);
  const followed = plan.followed ? [`# ${plan.followed.summary}.`] : [];
  const list = plan.changes.map(({ action, path }) => `${action.padEnd(10)}${path}`);
  // "Based on" offers what the hint about house style would.
  const notices = plan.problems.filter(({ severity, code }) => severity !== 'error' && code !== 'like-available');
  const diffs = plan.changes
    .toSorted((a, b) => Number(b.action === 'update') - Number(a.action === 'update'))
    .flatMap(({ diff }) => diff?.trimEnd() ?? []);
  return `${[...heading, ...followed, list.join('\n'), ...notices.map(comment), ...diffs].join('\n\n')}\n`;
}
