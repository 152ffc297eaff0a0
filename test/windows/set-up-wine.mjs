import { execFileSync, spawnSync } from 'node:child_process';
import { installDebianPackages, packageFor } from '../../scripts/support/debian.mjs';
import { cachePath, fillOnce } from '../android/rig/cache.mjs';
import { windowsNodeBinary } from '../support/runtimes.mjs';

const WINDOWS_VERSION = 'win10';

const environmentFor = (prefix) => ({
  PATH: process.env.PATH,
  WINEPREFIX: prefix,
  WINEDEBUG: '-all',
  // No offers to install Mono or Gecko, and no menu entries.
  WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe=',
  // Wine reads file names in the locale's encoding.
  LANG: 'C.UTF-8',
});

// Wine's services would keep a pipe open, so none is given.
const run = (prefix, program, ...args) => execFileSync(program, args, { env: environmentFor(prefix), stdio: 'ignore' });

function createPrefix(dir) {
  run(dir, 'wine', 'winecfg', '-v', WINDOWS_VERSION);
  // The settings reach the disk when the server ends.
  run(dir, 'wineserver', '--wait');
}

export default async function setUp({ provide }) {
  const [node] = await Promise.all([
    windowsNodeBinary(),
    installDebianPackages([...packageFor('wine', 'wine64'), ...packageFor('wine', 'wine')]),
  ]);
  const prefix = await fillOnce(cachePath('wine-prefix', WINDOWS_VERSION), createPrefix);
  const env = environmentFor(prefix);
  // Without a server that stays, Windows would boot for each command. This fails harmlessly if one is there already.
  spawnSync('wineserver', ['--persistent=60'], { env, stdio: 'ignore' });
  run(prefix, 'wine', 'wineboot');
  provide('wine', { node, env });
  // This ends the server of this prefix alone.
  return () => spawnSync('wineserver', ['--kill'], { env, stdio: 'ignore' });
}
