import { CommanderError } from 'commander';
import { problemOf, resultOf } from '../commands/result';
import { upperFirst } from '../base/files/text';
import type { ChangeResult, InspectResult, Problem, Result, TemplateListResult } from '../index';
import { ERROR_CODES, error, exitCodeOf } from '../base/problems';
import { cancelled } from './interactive';
import { refuseMissingValues } from './missing-values';
import { changeLines, inspectLines, problemLines, templateLines } from './print';
import { createProgram } from './program';
import { manageSignals } from './signals';
import { STDERR, STDOUT, isAllWritten, paintFor, writeLines } from './terminal';

const OUTPUT_GRACE_MS = 5000;

function bodyLines(result: Result): string[] {
  const paint = paintFor(STDOUT);
  if ('changes' in result) return changeLines(result as ChangeResult, paint);
  if ('sets' in result) return templateLines(result as TemplateListResult);
  return 'gradleModules' in result && result.ok ? inspectLines(result as InspectResult, paint) : [];
}

function problemOfCli(failure: unknown): Problem {
  if (failure instanceof Error && ['ExitPromptError', 'AbortPromptError'].includes(failure.name))
    return cancelled().problem;
  if (!(failure instanceof CommanderError)) return problemOf(failure);
  const [cause = '', suggestion] = failure.message.replace(/^error: /, '').split('\n');
  const message = failure.code === 'commander.help' ? 'No command was given.' : upperFirst(cause);
  return error('usage', message, [suggestion?.replace(/^\(|\)$/g, ''), 'See --help.'].filter(Boolean).join(' '));
}

export { tuneParserForShortRun } from '../source/short-run';

/**
 * Left alone, Node first lets V8 finish optimising code and collecting garbage, which nobody will profit from. On Windows
 * it is left alone, since Node can abort there when it exits during such work.
 */
export function exitPromptly(): void {
  if (process.platform !== 'win32' && isAllWritten()) process.exit();
}

export async function main(args: string[]): Promise<void> {
  const wantsJson = args.includes('--json');
  let isFinished = false;
  const finish = (result: Result): void => {
    isFinished = true;
    catchSignals();
    process.exitCode = exitCodeOf(result.problems);
    writeLines(STDOUT, wantsJson ? [JSON.stringify(result, null, 2)] : bodyLines(result));
    if (!wantsJson && result.problems.length > 0) writeLines(STDERR, problemLines(result.problems, paintFor(STDERR)));
  };
  const fail = (problem: Problem): void => {
    const failure: ChangeResult = {
      ...resultOf(process.cwd(), [problem]),
      dryRun: args.includes('--dry-run') || args.includes('--diff'),
      changes: [],
    };
    finish(failure);
  };

  // Writing is synchronous, so this runs either before it starts or after the result is out.
  const catchSignals = manageSignals(() => {
    // Exiting at once would cut off a long result that a pipe has not yet taken.
    if (isFinished) return void setTimeout(() => process.exit(), OUTPUT_GRACE_MS).unref();
    fail(cancelled().problem);
    process.exit();
  });

  let help = '';
  try {
    const program = createProgram(finish, (text) => (help += text), args[0]);
    refuseMissingValues(args);
    await program.parseAsync(args, { from: 'user' });
  } catch (failure) {
    const wasAskedFor = failure instanceof CommanderError && failure.exitCode === 0;
    const lacksCommand = failure instanceof CommanderError && failure.code === 'commander.help' && !wantsJson;
    if (!wasAskedFor && !lacksCommand) return fail(problemOfCli(failure));
    writeLines(STDOUT, [wantsJson ? JSON.stringify({ ...resultOf(process.cwd(), []), text: help }) : help.trimEnd()]);
    // A person needs only the help, but a script that forgot its command must still hear of it.
    if (!wasAskedFor) process.exitCode = ERROR_CODES.usage;
  }
}
