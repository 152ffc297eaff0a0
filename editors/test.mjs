// Installs the tools, builds both packages, and tests them. Arguments go to vitest: node editors/test.mjs vscode
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { DEBIAN_PACKAGES as FOR_PLUGIN } from './intellij/platform.mjs';
import { DEBIAN_PACKAGES as FOR_PLUGIN_TESTS, compileDriver, installMavenJars } from './intellij/test/rig/install.mjs';
import { installDebianPackages } from '../scripts/support/debian.mjs';
import { installNpmTools } from './support/npm-tools.mjs';
import { EDITORS, REPO } from './support/paths.mjs';
import { DEBIAN_PACKAGES as FOR_EXTENSION_TESTS, installCodeServer } from './vscode/test/rig/install.mjs';

function runNode(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: REPO, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const debian = installDebianPackages([...new Set([...FOR_PLUGIN, ...FOR_PLUGIN_TESTS, ...FOR_EXTENSION_TESTS])]);
// Even after a failure the others finish, so that none leaves half a folder in the cache.
const installs = await Promise.allSettled([
  debian.then(compileDriver),
  debian.then(installMavenJars),
  installNpmTools('vsce'),
  installCodeServer(debian),
]);
const failure = installs.find(({ status }) => status === 'rejected');
if (failure) {
  console.error(failure.reason.message);
  process.exit(1);
}
runNode(join(EDITORS, 'build.mjs'));
runNode('node_modules/vitest/vitest.mjs', 'run', '--config', 'editors/vitest.config.mjs', ...process.argv.slice(2));
