/** Every error code, with the exit code that it gives. */
export const ERROR_CODES = {
  'project-not-found': 1,
  'no-android-module': 1,
  'namespace-not-found': 1,
  'manifest-invalid': 1,
  'config-invalid': 1,
  'template-invalid': 1,
  'record-invalid': 1,
  'unsafe-path': 1,
  'sample-not-found': 1,
  'sample-unreadable': 1,
  'encoding-unsupported': 1,
  'limit-exceeded': 1,
  'read-failed': 1,
  'write-failed': 1,
  'project-busy': 1,
  'node-unsupported': 1,
  'not-built': 1,
  'internal-error': 1,
  usage: 2,
  'name-missing': 2,
  'name-invalid': 2,
  'package-invalid': 2,
  'date-invalid': 2,
  'value-missing': 2,
  'into-invalid': 2,
  'project-ambiguous': 2,
  'gradle-module-ambiguous': 2,
  'gradle-module-not-found': 2,
  'screen-ambiguous': 2,
  'nav-graph-ambiguous': 2,
  'nav-graph-not-found': 2,
  'compose-unavailable': 2,
  'template-not-found': 2,
  conflict: 3,
  'name-clash': 3,
  'file-edited': 3,
  'still-referenced': 3,
  cancelled: 130,
} as const;

/** Codes of warnings and hints, which leave the exit code at 0. */
export const NOTICE_CODES = [
  'namespace-inferred',
  'catalog-invalid',
  'setting-unread',
  'folder-regenerated',
  'package-outside-namespace',
  'gradle-module-defaulted',
  'kotlin-not-set-up',
  'bases-relocated',
  'base-changed',
  'manual-step',
  'like-available',
  'nothing-to-remove',
  'not-generated',
  'not-recorded',
  'screen-exists',
  'author-not-saved',
] as const;

export type ErrorCode = keyof typeof ERROR_CODES;
export type NoticeCode = (typeof NOTICE_CODES)[number];

export interface Problem {
  code: ErrorCode | NoticeCode;
  severity: 'error' | 'warning' | 'info';
  message: string;
  solution: string;
  path?: string;
  line?: number;
  /** Answers that would settle the problem, such as the Gradle modules to pick from. */
  choices?: string[];
  /** For `value-missing`: the key to give in `set`. */
  key?: string;
}

export type ProblemDetails = Pick<Problem, 'path' | 'line' | 'choices' | 'key'>;

export function error(code: ErrorCode, message: string, solution: string, details?: ProblemDetails): Problem {
  return { code, severity: 'error', message, solution, ...details };
}

export function warning(code: NoticeCode, message: string, solution: string, details?: ProblemDetails): Problem {
  return { code, severity: 'warning', message, solution, ...details };
}

export function hint(code: NoticeCode, message: string, solution: string, details?: ProblemDetails): Problem {
  return { code, severity: 'info', message, solution, ...details };
}

/** An expected failure. Commands turn it into a result, so it never reaches a caller. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(...args: Parameters<typeof error>) {
    super(args[1]);
    this.problem = error(...args);
  }
}

export function exitCodeOf(problems: Problem[]): number {
  const first = problems.find((problem) => problem.severity === 'error');
  return first ? ERROR_CODES[first.code as ErrorCode] : 0;
}
