import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path inside test/android. */
export const rigPath = (...segments) => join(fileURLToPath(new URL('..', import.meta.url)), ...segments);

/** The folder that is removed when the test run ends. */
export const scratchRoot = () => process.env.SCAFFOLD_ANDROID_SCRATCH;

export const scratchDir = (label) => mkdtempSync(join(scratchRoot(), `${label}-`));

export const readFile = (path) => readFileSync(path, 'utf8');

export function writeFile(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

export function replaceInFile(path, from, to) {
  const text = readFile(path);
  if (!text.includes(from)) throw new Error(`${path} does not contain ${from}`);
  writeFile(path, text.replaceAll(from, to));
}

/** Every file at any depth whose path ends in `suffix`. A folder that does not exist has none. */
export function filesUnder(dir, suffix = '') {
  if (!existsSync(dir)) return [];
  return readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => path.endsWith(suffix))
    .sort();
}
