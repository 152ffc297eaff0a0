import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CACHE } from './paths.mjs';

/** Named after what makes it, so that a new pin gets a new folder. */
export function cacheDir(name, recipe) {
  return join(CACHE, `${name}-${createHash('sha256').update(recipe).digest('hex').slice(0, 12)}`);
}

/** Makes `dir` by calling `fill` on an empty folder, unless it exists. It appears only once it is complete. */
export async function fillOnce(dir, fill) {
  if (existsSync(dir)) return dir;
  console.log(`Installing ${basename(dir)}`);
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(join(CACHE, 'partial-'));
  try {
    await fill(draft);
    // Another run that shares the cache may have finished first.
    if (!existsSync(dir)) renameSync(draft, dir);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return dir;
}
