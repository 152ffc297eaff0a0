import { portablePath } from '../base/files/paths';
import { Refusal, error, type Problem } from '../base/problems';
import type { Action, Followed, Role } from '../base/public-types';

export interface Result {
  schemaVersion: 1;
  ok: boolean;
  /** Absolute. Every other path is relative to it. Where no project was found: the place that the search began at. */
  root: string;
  problems: Problem[];
}

export interface Change {
  action: Action;
  role: Role;
  path: string;
  /** With the `diff` option: a unified diff. */
  diff?: string;
  /** On a conflict that overwriting would settle: to be passed back in `decisions`. */
  fingerprint?: string;
}

export interface ChangeResult extends Result {
  dryRun: boolean;
  /** When `ok` is false or `dryRun` is true, none of these was made. */
  changes: Change[];
  /** Lines of code that open the new screens. */
  usage?: string[];
  /** With `houseStyle` or `like`: the screens that the new ones are built like. */
  followed?: Followed;
}

export function problemOf(failure: unknown): Problem {
  if (failure instanceof Refusal) return failure.problem;
  const cause = failure instanceof Error ? failure.message : String(failure);
  return error(
    'internal-error',
    `Something unexpected went wrong: ${cause}`,
    'This is a bug in scaffold-mvp. Please report it with the command that you ran.',
  );
}

/** Drops undefined fields, so that the object equals its JSON. */
export function compact<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

/** Errors come first, so `problems[0]` says why a run failed. */
export function resultOf(root: string, problems: Problem[]): Result {
  const isError = (problem: Problem): boolean => problem.severity === 'error';
  const distinct = [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
  const ordered = [...distinct.filter(isError), ...distinct.filter((problem) => !isError(problem))];
  return {
    schemaVersion: 1,
    ok: !problems.some(isError),
    root,
    problems: ordered.map((problem) => compact({ ...problem, path: problem.path && portablePath(root, problem.path) })),
  };
}
