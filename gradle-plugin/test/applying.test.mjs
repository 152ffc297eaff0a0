import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { REPO } from '../../editors/support/paths.mjs';
import { APP, gradle, plainShop } from './rig/build.mjs';
import { VERSIONS } from './rig/versions.mjs';

const INCLUDES = 'include(":app", ":feature:auth")\n';
const LOGIN = ['scaffoldMvp', '--screen', 'Login', '--no-gradle', '--configuration-cache', '--warning-mode=fail'];
const FRAGMENT = `${APP}/login/LoginFragment.java`;

const docs = readFileSync(join(REPO, 'docs/gradle.md'), 'utf8');

/** The block of code that follows "In `file`:". */
const documented = (file) => docs.split(`In \`${file}\`:`)[1].split(/^```.*\n/m)[1];

describe.each(VERSIONS)('on Gradle %s', (version) => {
  test.each(['settings.gradle.kts', 'settings.gradle'])("the docs' lines for %s give both tasks", async (file) => {
    const project = plainShop({ 'settings.gradle': null, [file]: documented(file) + INCLUDES });
    cpSync(inject('gradle').repository, project.path('gradle/scaffold'), { recursive: true });

    const made = await gradle(project, LOGIN, { version });
    expect(made.tasks, made.output).toEqual({ ':scaffoldMvp': 'SUCCESS' });
    expect(made.output).toMatch(/BUILD SUCCESSFUL[^]*Configuration cache entry stored/);
    expect(project.has(FRAGMENT)).toBe(true);

    const removed = await gradle(project, ['scaffoldRemove', '--screen', 'Login', '--warning-mode=fail'], { version });
    expect(removed.output).toContain('BUILD SUCCESSFUL');
    expect(project.has(FRAGMENT)).toBe(false);
  });

  test('the init script gives them to a build without the plugin', async () => {
    const project = plainShop({ 'settings.gradle': INCLUDES });

    const { output } = await gradle(project, ['--init-script', inject('gradle').initScript, ...LOGIN], { version });

    expect(output).toContain('BUILD SUCCESSFUL');
    expect(project.has(FRAGMENT)).toBe(true);
  });
});
