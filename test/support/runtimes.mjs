import { delimiter, dirname, join } from 'node:path';
import { cachePath, fillOnce } from '../android/rig/cache.mjs';
import { condaPrefix } from '../android/rig/conda.mjs';
import { copyFromNpm } from '../android/rig/npm.mjs';

export const NODE = { 20: '20.20.2', 22: '22.22.3', 24: '24.16.0' };
export const NPM = { 10: '10.9.11', 11: '11.21.3', 12: '12.2.3' };
const WINDOWS_NODE = '20.20.0';

export const nodeBinary = async (version) => join(await condaPrefix('nodejs', version), 'bin/node');

export async function windowsNodeBinary() {
  const flags = ['--platform', 'win-64', '--no-deps'];
  return join(await condaPrefix('nodejs', WINDOWS_NODE, { flags }), 'node.exe');
}

/** The folder that holds `npm-cli.js` and `npx-cli.js`. */
export const npmScripts = async (version) =>
  join(await fillOnce(cachePath(`npm-${version}`, version), (dir) => copyFromNpm(`npm@${version}`, dir)), 'bin');

/** A PATH on which `node` is this binary. */
export const pathWith = (node) => dirname(node) + delimiter + process.env.PATH;
