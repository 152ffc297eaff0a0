import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, EDITORS } from './paths.mjs';
import { run } from '../../scripts/support/run.mjs';

/** Under `npm run`, npm names its own script, which starts without a shell on Windows too. */
export function npm(args, cwd) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js') ? run(process.execPath, [script, ...args], { cwd }) : run('npm', args, { cwd });
}

// The install scripts of these packages download binaries from outside the registry.
export const INSTALL_FLAGS = ['--ignore-scripts', '--omit=dev', '--prefer-offline', '--no-audit', '--no-fund'];

/** Named after the lock file and the Node version, so that a new pin or native ABI gets a new folder. */
export function toolDir(name) {
  const lock = readFileSync(join(EDITORS, 'tools', name, 'package-lock.json'));
  const hash = createHash('sha256').update(lock).update(process.versions.modules).digest('hex');
  return join(CACHE, `${name}-${hash.slice(0, 12)}`);
}

/** Installs editors/tools/<name> into the cache. Its folder appears only once it is complete. */
export async function installNpmTools(name, finish = async () => undefined) {
  const dir = toolDir(name);
  if (existsSync(dir)) return dir;
  console.log(`Installing ${name}`);
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(join(CACHE, 'partial-'));
  try {
    cpSync(join(EDITORS, 'tools', name), draft, { recursive: true });
    await npm(['ci', ...INSTALL_FLAGS], draft);
    await finish(draft);
    // Another run that shares the cache may have finished first.
    if (!existsSync(dir)) renameSync(draft, dir);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return dir;
}
