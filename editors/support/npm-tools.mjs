import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheDir, fillOnce } from './cache.mjs';
import { EDITORS } from './paths.mjs';
import { run } from '../../scripts/support/run.mjs';

/** Under `npm run`, npm names its own script, which starts without a shell on Windows too. */
export function npm(args, cwd) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js') ? run(process.execPath, [script, ...args], { cwd }) : run('npm', args, { cwd });
}

// The install scripts of these packages download binaries from outside the registry.
export const INSTALL_FLAGS = ['--ignore-scripts', '--omit=dev', '--prefer-offline', '--no-audit', '--no-fund'];

/** Native modules fit one Node ABI, so that is part of the name. */
export const toolDir = (name) =>
  cacheDir(name, readFileSync(join(EDITORS, 'tools', name, 'package-lock.json')) + process.versions.modules);

/** Installs editors/tools/<name> into the cache. */
export function installNpmTools(name, finish = async () => undefined) {
  return fillOnce(toolDir(name), async (draft) => {
    cpSync(join(EDITORS, 'tools', name), draft, { recursive: true });
    await npm(['ci', ...INSTALL_FLAGS], draft);
    await finish(draft);
  });
}
