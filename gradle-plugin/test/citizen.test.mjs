import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { REPO } from '../../editors/support/paths.mjs';
import { APP, APPLY, INCLUDES, gradle, repositoryAt, shop, sourcesOf } from './rig/build.mjs';

const LOGIN = ['scaffoldMvp', '--screen', 'Login'];
const FRAGMENT = `${APP}/login/LoginFragment.java`;

test('a build that does not ask for the tasks neither creates them nor looks for Node', async () => {
  const project = shop();
  project.edit('build.gradle', (text) => `${text}allprojects { tasks.configureEach { println "Created $path" } }\n`);
  const { tasks, output } = await gradle(project, ['help', '-Pscaffold.node=absent']);
  expect(tasks, output).toEqual({ ':help': 'SUCCESS' });
  expect(output).toContain('Created :help');
  expect(output).not.toMatch(/scaffold/i);
});

test('it runs from the configuration cache, and is never up to date or from the build cache', async () => {
  const project = shop();
  // With the base classes and their dependency in place, a run leaves the build scripts alone.
  project.mvp('First');
  const args = [...LOGIN, '--configuration-cache', '--build-cache'];

  const stored = await gradle(project, args);
  expect(stored.output).toContain('Configuration cache entry stored.');
  const again = await gradle(project, args);
  expect(again.output).toContain('Reusing configuration cache.');
  expect(again.tasks).toEqual({ ':scaffoldMvp': 'SUCCESS' });
  expect(again.output).toContain(`identical  ${FRAGMENT}`);

  rmSync(project.path(FRAGMENT));
  const later = await gradle(project, args, { env: { SOURCE_DATE_EPOCH: '86400' } });
  expect(later.output).toContain('Reusing configuration cache.');
  expect(project.read(FRAGMENT)).toContain('1970/01/02');
});

test('help explains each option, and the docs have the same ones', async () => {
  const project = shop();
  const docs = readFileSync(join(REPO, 'docs/gradle.md'), 'utf8');
  const rows = docs.split('\n').filter((line) => /^\| `--.*\| (both|generate) /.test(line));
  for (const task of ['scaffoldMvp', 'scaffoldRemove']) {
    const { output } = await gradle(project, ['help', '--task', task]);
    const explained = [...output.matchAll(/^ +(--[\w-]+) {2,}\S.*\.\)?$/gm)].map(([, option]) => option);
    const documented = rows
      .map((row) => row.split('|'))
      .filter((cells) => task === 'scaffoldMvp' || cells[2].trim() === 'both')
      .flatMap((cells) => cells[1].match(/--[\w-]+/g));
    // Gradle adds --rerun, and the opposite of each switch.
    const own = (options) => [...new Set(options.map((option) => option.replace(/^--(no-)?/, '')))].sort();
    expect(own(explained), output).toEqual(own([...documented, '--rerun']));
    expect(explained).toEqual(expect.arrayContaining(documented));
  }
});

test('the init script needs no change to the build, and gets along with a build that has the plugin', async () => {
  const args = ['--init-script', inject('gradle').initScript, '--configuration-cache', ...LOGIN];
  for (const project of [shop({ 'settings.gradle': INCLUDES }), shop()]) {
    const { tasks, output } = await gradle(project, args);
    expect(tasks, output).toEqual({ ':scaffoldMvp': 'SUCCESS' });
    expect(project.has(FRAGMENT)).toBe(true);
  }
});

test('applied in two Gradle modules, from a repository in the project, it still makes one screen', async () => {
  const project = shop({ 'settings.gradle': repositoryAt('gradle/scaffold') + INCLUDES });
  cpSync(inject('gradle').repository, project.path('gradle/scaffold'), { recursive: true });
  for (const dir of ['app', 'feature/auth']) {
    project.edit(`${dir}/build.gradle`, (text) => text.replace('plugins {', APPLY.replace(/ }\n$/, '')));
  }
  const { tasks, output } = await gradle(project, LOGIN);
  expect(tasks, output).toEqual({ ':scaffoldMvp': 'SUCCESS' });
  expect(Object.keys(sourcesOf(project)).filter((path) => path.endsWith('LoginFragment.java'))).toEqual([FRAGMENT]);
});
