import { rememberAuthor } from '../base/config/author';
import { causeOf } from '../base/files/errors';
import { checkName } from '../index';
import type { Change, ChangeResult, Decision, GenerateOptions, Problem, Result } from '../index';
import { loadPrompts } from '../base/lazy';
import { Refusal, warning } from '../base/problems';
import { askStyle } from './ask-style';
import { diffLines } from './print';
import { generateVisibly, inspectVisibly } from './progress';
import { STDOUT, paintFor, writeLines } from './terminal';

// Each answer goes back to the library as an option, so what is written is always planned after the last question.

export const cancelled = (): Refusal =>
  new Refusal('cancelled', 'Cancelled. Nothing was written.', 'Run the command again when you are ready.');

const pick = (message: string, choices: string[]): Promise<string> => loadPrompts().select({ message, choices });

async function askPlace({ code, choices = [] }: Problem): Promise<GenerateOptions | undefined> {
  if (code === 'nav-graph-ambiguous') return { navGraph: await pick('Navigation graph', choices) };
  if (code === 'project-ambiguous') return { project: await pick('Project', choices) };
  return code === 'gradle-module-ambiguous' ? { gradleModule: await pick('Gradle module', choices) } : undefined;
}

async function askValue(
  { code, key, message }: Problem,
  options: GenerateOptions,
): Promise<GenerateOptions | undefined> {
  if (code !== 'value-missing' || key === undefined) return undefined;
  return { set: { ...options.set, [key]: await loadPrompts().input({ message }) } };
}

/** Runs a command, and again after each question that its failure can be settled by. */
export async function askingWhenAmbiguous<Options extends GenerateOptions, Outcome extends Result>(
  run: (options: Options) => Promise<Outcome>,
  options: Options,
): Promise<{ result: Outcome; options: Options }> {
  const result = await run(options);
  const [problem] = result.problems;
  const answer = problem && ((await askPlace(problem)) ?? (await askValue(problem, options)));
  return answer ? askingWhenAmbiguous(run, { ...options, ...answer }) : { result, options };
}

export async function askNames(options: GenerateOptions): Promise<string[]> {
  if (options.names?.length) return options.names;
  const faultOf = (typed: string): string | undefined => {
    const { problem } = checkName(typed, options);
    return problem && `${problem.message} ${problem.solution}`;
  };
  const paint = paintFor(STDOUT);
  const typed = await loadPrompts().input({
    message: "Module name (the screen's name)",
    validate: (text) => faultOf(text) ?? true,
    // `validate` waits for Enter; this shows the verdict on every key.
    transformer: (text, { isFinal }) => {
      if (isFinal || text === '') return text;
      const { name, problem } = checkName(text, options);
      return `${text}  ${problem ? paint('red', `✗ ${problem.message}`) : paint('dim', `→ ${name}`)}`;
    },
    theme: { validationFailureMode: 'keep' },
  });
  return [typed];
}

async function askConflict({ path, diff, fingerprint }: Change): Promise<Decision> {
  const offered = [...(fingerprint ? ['Overwrite'] : []), 'Skip', ...(diff ? ['Show diff'] : []), 'Abort'];
  for (;;) {
    const answer = await loadPrompts().select<string>({ message: `${path} exists`, choices: offered, default: 'Skip' });
    if (answer === 'Abort') throw cancelled();
    if (answer !== 'Show diff') return { path, fingerprint, action: answer === 'Skip' ? 'skip' : 'overwrite' };
    writeLines(STDOUT, diffLines(diff ?? '', paintFor(STDOUT)));
  }
}

async function generateSettlingConflicts(options: GenerateOptions): Promise<ChangeResult> {
  const result = await generateVisibly(options);
  if (result.dryRun || !result.changes.some(({ action }) => action === 'conflict')) return result;
  const earlier = options.decisions ?? [];
  const conflicts = (await generateVisibly({ ...options, diff: true })).changes.filter(
    ({ action }) => action === 'conflict',
  );
  // A conflict that is still there after "skip" is one that no answer settles.
  if (conflicts.some(({ path }) => earlier.some((decision) => decision.path === path && decision.action === 'skip')))
    return result;
  const decisions = [...earlier];
  for (const conflict of conflicts) decisions.push(await askConflict(conflict));
  return generateSettlingConflicts({ ...options, decisions });
}

function remember(author: string): Problem[] {
  try {
    rememberAuthor(author);
    return [];
  } catch (failure) {
    return [
      warning(
        'author-not-saved',
        `The author could not be remembered: ${causeOf(failure)}.`,
        'Make your configuration folder writable, or pass --author.',
      ),
    ];
  }
}

export async function generateInteractively(given: GenerateOptions): Promise<Result> {
  // A wrong folder or a bad name should be heard of before any question is answered.
  if (given.names?.some((name) => checkName(name, { package: '' }).problem)) return generateVisibly(given);
  const { result: inspection, options: located } = await askingWhenAmbiguous(inspectVisibly, given);
  if (!inspection.ok && inspection.problems[0]?.code !== 'manifest-invalid') return inspection;

  const author = given.author ?? (await loadPrompts().input({ message: 'Author', default: inspection.author })).trim();
  const names = await askNames(given);
  const answer = await askStyle(given, inspection);
  // Enter alone gives no author: a team that does not sign its files then gets no header.
  const wasTyped = given.author === undefined && author !== '' && author !== inspection.author;
  const { result } = await askingWhenAmbiguous(generateSettlingConflicts, {
    ...located,
    ...answer.style,
    author: wasTyped ? author : given.author,
    names,
  });
  const hasWritten = result.ok && !result.dryRun;
  if (hasWritten) answer.remember?.();
  const notices = wasTyped && hasWritten ? remember(author) : [];
  return { ...result, problems: [...result.problems.filter(({ code }) => code !== 'like-available'), ...notices] };
}
