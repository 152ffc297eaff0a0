import { lintFindings } from './outputs.mjs';

/**
 * Assembles and lints the apps, calls `generate`, and does both again, with their unit tests.
 * Throws when the first build has a problem.
 *
 * @example
 * const rebuild = await rebuildAfter(() => app.scaffold('mvp', 'Login'), project, [app]);
 * expect(rebuild.problemsIn(app)).toEqual([]);
 */
export async function rebuildAfter(generate, project, apps) {
  // An app's Lint report covers its libraries too.
  const tasks = apps.flatMap(({ path }) => [`${path}:assembleDebug`, `${path}:lint`]);

  const before = await project.build(...tasks);
  if (before.problems.length > 0)
    throw new Error(`The project has problems of its own:\n${before.problems.join('\n')}`);
  const oldFindings = new Map(apps.map((app) => [app, lintFindings(app)]));

  await generate();

  const after = await project.build(...tasks, ...apps.map(({ path }) => `${path}:testDebugUnitTest`));
  const newFindings = (app) => lintFindings(app).filter((finding) => !oldFindings.get(app).includes(finding));
  return {
    problemsIn: (app, ...libraries) => [...[app, ...libraries].flatMap(after.problemsIn), ...newFindings(app)],
  };
}
