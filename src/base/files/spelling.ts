import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { orUndefined } from './errors';

/** Equal for names that Windows or macOS may take for the same. */
export const folded = (name: string): string => name.normalize().toLowerCase();

function nameOnDisk(dir: string, typed: string): string {
  const names = orUndefined(() => fs.readdirSync(dir)) ?? [];
  // Only the disk knows whether it ignores case: that can differ from one folder to the next.
  if (names.includes(typed) || !fs.existsSync(join(dir, typed))) return typed;
  return names.find((name) => folded(name) === folded(typed)) ?? typed;
}

/** An absolute path, with each name that exists spelt as its folder lists it. Symlinks stay as they are. */
export function asOnDisk(path: string): string {
  if (dirname(path) === path) return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  const dir = asOnDisk(dirname(path));
  return join(dir, nameOnDisk(dir, basename(path)));
}
