import { posix } from 'node:path';
import type { Change, Decision, GenerateOptions, Result } from 'scaffold-mvp';
import { withPreview } from './preview';
import { askConflict, askModuleName, askNavGraph, askText, pick, type ConflictAnswer } from './questions';
import { errorsOf } from './text';
import { saveFilesOf } from './unsaved';

type Outcome = Result & { changes?: Change[] };

async function decideConflicts(changes: Change[]): Promise<Decision[]> {
  const conflicts = changes.filter(({ action }) => action === 'conflict');
  const decisions: Decision[] = [];
  let answer: ConflictAnswer | undefined;
  for (const [index, { path, diff = '', fingerprint }] of conflicts.entries()) {
    const name = posix.basename(path);
    const preview = { title: name, text: diff, listRows: 5 };
    if (!answer?.isForAll) answer = await withPreview(preview, () => askConflict(name, conflicts.length - index));
    decisions.push({ path, fingerprint, action: answer.action });
  }
  return decisions;
}

/** The options that settle a failure, from asking the user. Undefined when no question would. */
async function askAbout(outcome: Outcome, options: GenerateOptions): Promise<GenerateOptions | undefined> {
  // No answer to a conflict helps while another error stands.
  const problem = errorsOf(outcome).find(({ code }) => code !== 'conflict');
  if (!problem) return { decisions: [...(options.decisions ?? []), ...(await decideConflicts(outcome.changes ?? []))] };

  const { code, message, path, key } = problem;
  const choices = (problem.choices ?? []).map((value) => ({ label: value, value }));
  // A folder that cannot hold code, such as res/, still says which Gradle module is meant.
  if (code === 'into-invalid' && options.into) return { into: undefined, project: options.project ?? options.into };
  if (code === 'nav-graph-ambiguous') return { navGraph: await askNavGraph(problem.choices ?? []) };
  if (code === 'project-ambiguous') return { project: await pick('Which Android project?', choices) };
  if (code === 'gradle-module-ambiguous') return { gradleModule: await pick('Which Gradle module?', choices) };
  if (code === 'namespace-not-found') {
    return { namespace: (await askText(`${message} Enter the package of its R class.`)).trim() };
  }
  if (code === 'value-missing' && key !== undefined) return { set: { ...options.set, [key]: await askText(message) } };
  if (code === 'name-clash') {
    const prompt = `${path}: ${message} Enter another name for the screen.`;
    return { module: await askModuleName({ prompt, value: options.module }) };
  }
  return undefined;
}

/** Runs a command that writes nothing, and again after each save or answer, until nothing is left to ask. */
export async function settle<Success extends Outcome>(
  command: (options: GenerateOptions) => Promise<Success>,
  given: GenerateOptions,
): Promise<{ result: Success; options: GenerateOptions }> {
  let options = given;
  for (;;) {
    const result = await command(options);
    if (await saveFilesOf(result)) continue;
    const answer = result.ok ? undefined : await askAbout(result, options);
    if (!answer) return { result, options };
    options = { ...options, ...answer };
  }
}
