import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { rigPath } from './files.mjs';

export const cacheDir = resolve(process.env.SCAFFOLD_ANDROID_CACHE || rigPath('../../.cache/android'));

/** The folder's name carries a hash of what made it, so a change never meets a stale cache. */
export function cachePath(name, recipe) {
  const hash = createHash('sha256').update(JSON.stringify(recipe)).digest('hex');
  return join(cacheDir, `${name}-${hash.slice(0, 8)}`);
}

/** Makes `dir` by calling `fill` on an empty folder, unless it exists. It appears only once it is complete. */
export async function fillOnce(dir, fill) {
  if (existsSync(dir)) return dir;
  console.log(`Installing ${dir}`);
  mkdirSync(cacheDir, { recursive: true });
  const draft = mkdtempSync(join(cacheDir, 'partial-'));
  try {
    await fill(draft);
    // Another run that shares the cache may have finished first.
    if (!existsSync(dir)) renameSync(draft, dir);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return dir;
}
