import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CODE, app } from '../support/apps.mjs';
import { BIN, REPO } from '../support/project.mjs';
import { nodeBinary } from '../support/runtimes.mjs';

// 12 cannot parse the bundle. 20.12 can, but lacks a function that a run calls.
test.each(['12.22.6', '20.12.2'])('the real Node %s is told so before anything is written', async (version) => {
  const project = app();
  const options = { cwd: project.root, env: project.env, encoding: 'utf8' };
  expect(spawnSync(await nodeBinary(version), [BIN, 'mvp', 'Login'], options)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`error: scaffold does not run on Node ${version}.`),
  });
  expect(project.has(`${CODE}/login`)).toBe(false);
});

test('the library says so too', async () => {
  const script = 'require(process.argv[1]).generateMvp({ module: "A" }).then((r) => console.log(r.problems[0].code))';
  const run = spawnSync(await nodeBinary('20.12.2'), ['-e', script, REPO], { cwd: app().root, encoding: 'utf8' });
  expect(run.stdout).toBe('node-unsupported\n');
});
