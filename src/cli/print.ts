import type { Action, ChangeResult, InspectResult, Problem, TargetInfo, TemplateListResult } from '../index';
import type { Color, Paint } from './terminal';

const ACTION_COLORS: Record<Action, Color> = {
  create: 'green',
  update: 'cyan',
  identical: 'dim',
  keep: 'dim',
  skip: 'yellow',
  overwrite: 'yellow',
  remove: 'red',
  conflict: 'red',
};

const DIFF_COLORS: Record<string, Color> = { '+': 'green', '-': 'red', '@': 'cyan' };

const placeOf = ({ path, line }: { path?: string; line?: number }): string => [path, line].filter(Boolean).join(':');

function table(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd());
}

export function diffLines(diff: string, paint: Paint): string[] {
  const painted = (line: string, color = DIFF_COLORS[line.charAt(0)]): string => (color ? paint(color, line) : line);
  return diff
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => painted(line));
}

/** A solution that the next problem shares is printed once, after the last of them. */
export function problemLines(problems: Problem[], paint: Paint): string[] {
  const labels = { error: paint('red', 'error'), warning: paint('yellow', 'warning'), info: paint('cyan', 'hint') };
  return problems.flatMap((problem, at) => {
    const line = `${labels[problem.severity]}: ${problem.path ? `${placeOf(problem)}: ` : ''}${problem.message}`;
    if (problem.severity === 'info') return `${line} ${problem.solution}`;
    return problems[at + 1]?.solution === problem.solution ? line : [line, problem.solution.replace(/^(?=.)/gm, '  ')];
  });
}

export function changeLines({ ok, dryRun, changes, usage = [], followed }: ChangeResult, paint: Paint): string[] {
  // A failed run made none of its changes, and listing them would read as if it had.
  const shown = ok || dryRun ? changes : changes.filter(({ action }) => action === 'conflict');
  const lines = shown.map(({ action, path }) => `${paint(ACTION_COLORS[action], action.padStart(10))}  ${path}`);
  for (const { diff } of shown) if (diff) lines.push('', ...diffLines(diff, paint));
  if (lines.length === 0) return lines;
  if (followed && ok) lines.unshift(`${followed.summary}.`, '');
  if (dryRun || !ok) return [...lines, '', `${dryRun ? 'Dry run: nothing' : 'Nothing'} was written.`];
  return usage.length > 0 ? [...lines, '', 'Open it with:', ...usage.map((line) => `  ${line}`)] : lines;
}

function shownValue(key: string, value: TargetInfo[keyof TargetInfo]): string {
  if (key === 'indent') return value === '\t' ? 'tab' : `${String(value).length} spaces`;
  return value === null ? 'unknown' : String(value) || 'none';
}

export function inspectLines(
  { root, gradleModules, target, evidence, screenGroups = [] }: InspectResult,
  paint: Paint,
): string[] {
  if (gradleModules.length === 0) return [];
  const lines = [
    `${paint('bold', 'Project')} ${root}`,
    '',
    paint('bold', 'Gradle modules'),
    ...table(gradleModules.map(({ path, kind, dir }) => [path, kind, dir])),
  ];
  const facts = Object.keys(target ?? {}) as (keyof TargetInfo)[];
  if (target)
    lines.push(
      '',
      paint('bold', 'Target'),
      ...table(
        facts.map((key) => [key, shownValue(key, target[key]), placeOf(evidence[key] ?? {}) || '(default or given)']),
      ),
    );
  if (screenGroups.length === 0) return lines;
  const groups = screenGroups.flatMap(({ kind, base, sample, screens }, at) => [
    `  ${at === 0 ? '*' : ' '} ${kind} on ${base || 'no base class'}, sample ${sample}`,
    `      ${screens.join(', ')}`,
  ]);
  return [...lines, '', `${paint('bold', 'Screens for --like')} (* is what --house-style follows)`, ...groups];
}

export function templateLines({ sets }: TemplateListResult): string[] {
  return table(
    sets.map(({ name, isDefault, dir, description }) => [isDefault ? '*' : ' ', name, dir ?? '', description]),
  );
}
