// Runs the main suite on other Node versions. Usage: run.mjs [--node 22,24] [vitest arguments, such as test/cli]
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { NODE, nodeBinary, pathWith } from '../support/runtimes.mjs';

const REPO = join(import.meta.dirname, '../..');
const args = process.argv.slice(2);
const [, versions = '22,24'] = args[0] === '--node' ? args.splice(0, 2) : [];

for (const name of versions.split(',')) {
  const version = NODE[name] ?? name;
  const node = await nodeBinary(version);
  console.log(`\nNode ${version}`);
  // Stored bytecode fits one Node only. With its own, each of the many starts of the CLI is quicker.
  execFileSync(node, ['scripts/code-cache.mjs'], { cwd: REPO, stdio: ['ignore', 'ignore', 'inherit'] });
  // The tests start the CLI with the Node that runs them.
  const { status } = spawnSync(node, ['node_modules/vitest/vitest.mjs', 'run', ...args], {
    cwd: REPO,
    env: { ...process.env, PATH: pathWith(node) },
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
