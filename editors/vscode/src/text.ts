import type { ChangeResult, Problem } from 'scaffold-mvp';

const ZERO_WIDTH_SPACE = '\u200b';

/** VS Code shows `[a](b)` as a link and `$(a)` as an icon. Names and paths must stay text. */
export function literal(text: string): string {
  return text.replace(/([\]$])\(/g, `$1${ZERO_WIDTH_SPACE}(`);
}

export function problemText({ path, line, message, solution }: Problem): string {
  const location = path === undefined ? '' : `${path}${line === undefined ? '' : `:${line}`}: `;
  return `${location}${message}\n${solution}`;
}

/** The hint about --house-style is left out, since a pick list has offered that already. */
export function noticesOf({ problems }: ChangeResult): Problem[] {
  return problems.filter(({ code }) => code !== 'like-available');
}

/** The list of files, then the diffs. Those of existing files, such as the manifest, come first. */
export function planText(plan: ChangeResult): string {
  const list = plan.changes.map(({ action, path }) => `${action.padEnd(10)}${path}`);
  const followed = plan.followed ? [`# ${plan.followed.summary}.`] : [];
  const notices = noticesOf(plan).map((problem) => problemText(problem).replace(/^/gm, '# '));
  const diffs = plan.changes
    .toSorted((a, b) => Number(a.action === 'create') - Number(b.action === 'create'))
    .flatMap(({ diff }) => diff?.trimEnd() ?? []);
  return `${['# Nothing is written until you choose Generate.', ...followed, list.join('\n'), ...notices, ...diffs].join('\n\n')}\n`;
}
