import { posix } from 'node:path';
import type { Change, Decision, GenerateOptions, Result } from 'scaffold-mvp';
import { withPreview } from './preview';
import { askConflict, askModuleName, askText, pick, type ConflictAnswer } from './questions';
import { Failure } from './stop';
import { saveFilesOf } from './unsaved';

type Outcome = Result & { changes?: Change[] };

async function decideConflicts(changes: Change[]): Promise<Decision[]> {
  const conflicts = changes.filter(({ action }) => action === 'conflict');
  const decisions: Decision[] = [];
  let answer: ConflictAnswer | undefined;
  for (const [index, { path, diff = '', fingerprint }] of conflicts.entries()) {
    const name = posix.basename(path);
    if (!answer?.isForAll) answer = await withPreview(name, diff, () => askConflict(name, conflicts.length - index));
    decisions.push({ path, fingerprint, action: answer.action });
  }
  return decisions;
}

/** The options that settle a failure, from asking the user. It throws when no answer would. */
async function askAbout(outcome: Outcome, options: GenerateOptions): Promise<GenerateOptions> {
  // No answer to a conflict helps while another error stands.
  const errors = outcome.problems.filter(({ severity }) => severity === 'error');
  const problem = errors.find(({ code }) => code !== 'conflict');
  if (!problem) return { decisions: [...(options.decisions ?? []), ...(await decideConflicts(outcome.changes ?? []))] };

  const { code, message, path, key } = problem;
  const choices = (problem.choices ?? []).map((value) => ({ label: value, value }));
  if (code === 'nav-graph-ambiguous') return { navGraph: await pick('Which navigation graph?', choices) };
  if (code === 'project-ambiguous') return { project: await pick('Which Android project?', choices) };
  if (code === 'gradle-module-ambiguous') return { gradleModule: await pick('Which Gradle module?', choices) };
  if (code === 'namespace-not-found') {
    return { namespace: (await askText(`${message} Enter the package of its R class.`)).trim() };
  }
  if (code === 'value-missing' && key !== undefined) return { set: { ...options.set, [key]: await askText(message) } };
  if (code === 'name-clash') {
    return { module: await askModuleName(`${path}: ${message} Enter another module name.`, options.module) };
  }
  throw Failure.of(outcome);
}

/** Runs a command that writes nothing, and again after each save or answer, until it succeeds. */
export async function settle<Success extends Outcome>(
  command: (options: GenerateOptions) => Promise<Success>,
  given: GenerateOptions,
): Promise<{ result: Success; options: GenerateOptions }> {
  let options = given;
  for (;;) {
    const result = await command(options);
    if (await saveFilesOf(result)) continue;
    if (result.ok) return { result, options };
    options = { ...options, ...(await askAbout(result, options)) };
  }
}
