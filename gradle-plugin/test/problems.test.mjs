import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gradle, plainShop, sourcesOf } from './rig/build.mjs';
import { VERSIONS } from './rig/versions.mjs';

const MANIFEST = 'feature/auth/src/main/AndroidManifest.xml';
/** Until Gradle let a plugin make a group, its problems went into the generic one. */
const GROUPS = ['scaffold-mvp', 'generic'];

/** What Gradle's trace of a build says that the plugin reported. */
function reportedIn(trace) {
  const events = readFileSync(`${trace}-log.txt`, 'utf8').trim().split('\n').map(JSON.parse);
  return events
    .flatMap(({ details }) => details?.problem ?? [])
    .filter(({ definition }) => GROUPS.includes(definition.id.group.name))
    .map(({ definition, contextualLabel, solutions, locations, originLocations }) => ({
      code: definition.id.name,
      severity: definition.severity,
      label: contextualLabel,
      solutions,
      locations: locations ?? originLocations,
    }));
}

test.each(VERSIONS)(
  'Gradle %s gets each cause and solution, on the console and in the Problems API',
  async (version) => {
    const project = plainShop({ [MANIFEST]: '<manifest>\n<application>\n</manifest>\n' });
    const before = sourcesOf(project);
    const trace = join(project.home, 'trace');
    const cases = [
      [':scaffoldMvp', 'name-missing', 'No screen was named.', 'scaffoldMvp --screen Login'],
      [':app:scaffoldMvp --screen 9lives', 'name-invalid', 'cannot start with a digit', 'Screen9lives'],
      [':core:scaffoldMvp --screen A', 'gradle-module-not-found', 'is not an Android', 'one of: :app, :feature:auth'],
      [':feature:scaffoldMvp --screen A --set ticket', 'usage', '--set ticket is not', '--set key=value'],
      [':feature:auth:scaffoldMvp --screen A', 'manifest-invalid', 'not well-formed', '--no-manifest'],
    ];
    const args = cases.flatMap(([command]) => command.split(' '));
    const flags = (file) => ['--continue', `-Dorg.gradle.internal.operations.trace=${file}`];

    const { output, tasks } = await gradle(project, [...flags(trace), ...args], { version });

    expect(Object.values(tasks), output).toEqual(cases.map(() => 'FAILED'));
    const reported = reportedIn(trace);
    for (const [, code, cause, solution] of cases) {
      expect(output).toContain(cause);
      expect(output).toContain(solution);
      expect(reported.filter((problem) => problem.code === code)).toMatchObject([
        { severity: 'ERROR', label: expect.stringContaining(cause), solutions: [expect.stringContaining(solution)] },
      ]);
    }
    // Gradle 9 prints a problem in its own words.
    expect(output.split(project.path(MANIFEST))[1]).toMatch(/^(:| line )3\b/);
    expect(output).not.toContain('\tat ');
    expect(reported.flatMap(({ locations }) => locations)).toContainEqual(
      expect.objectContaining({ path: project.path(MANIFEST), line: 3 }),
    );
    expect(sourcesOf(project)).toEqual(before);

    const second = `${trace}-2`;
    const warned = await gradle(
      project,
      [...flags(second), '--quiet', 'scaffoldMvp', '--screen', 'A', '--no-manifest'],
      { version },
    );
    expect(warned.output).toMatch(/^warning: .*\n[^]*<activity/m);
    expect(reportedIn(second)).toMatchObject([{ code: 'manual-step', severity: 'WARNING' }]);
  },
);
