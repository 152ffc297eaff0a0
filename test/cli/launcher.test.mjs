import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { app } from '../support/apps.mjs';
import { REPO, codesOf, scratchDir } from '../support/project.mjs';

function posingAs(version) {
  const project = app({
    '../preload.cjs': `Object.defineProperty(process.versions, 'node', { value: '${version}' });`,
  });
  return { project, env: { NODE_OPTIONS: `--require ${JSON.stringify(project.path('../preload.cjs'))}` } };
}

test.each(['18.20.8', '20.19.6', '21.7.3', '22.2.0', '22.12.0', '23.4.0'])('Node %s is refused', (version) => {
  const { project, env } = posingAs(version);
  const before = project.tree();
  const result = project.json(['mvp', 'Login'], { env });
  expect([result.status, ...codesOf(result)]).toEqual([1, 'node-unsupported']);
  expect(result.problems[0].message).toContain(version);
  expect(project.tree()).toEqual(before);
});

test.each(['20.20.0', '22.13.0', '23.5.0', '24.0.0', '100.0.0'])('Node %s is let through', (version) => {
  const { project, env } = posingAs(version);
  expect(project.json(['inspect'], { env }).status).toBe(0);
});

test('without a build, the launcher says what to do, in the form of any other failure', () => {
  const [project, copy] = [app(), scratchDir()];
  for (const part of ['bin', 'package.json']) fs.cpSync(join(REPO, part), join(copy, part), { recursive: true });
  const run = (...args) =>
    spawnSync(process.execPath, [join(copy, 'bin/scaffold.js'), ...args], { cwd: project.root, encoding: 'utf8' });

  expect(run('mvp')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^error: .*\n.*npm run build/),
  });
  const usual = JSON.parse(project.run(['mvp', '--unknown', '--json']).stdout);
  const problems = [
    { code: 'not-built', severity: 'error', message: expect.any(String), solution: expect.any(String) },
  ];
  expect(JSON.parse(run('mvp', '--json').stdout)).toEqual({ ...usual, problems });
});
