import nativePath, { sep, type PlatformPath } from 'node:path';

const ODD_STEP = /(^|\/)\.{0,2}(\/|$)/;

/** `path.relative`, which is slow, but for a file that is plainly spelt from the folder. */
function stepsTo(dir: string, file: string, path: PlatformPath): string {
  const isSpeltBelow = path.sep === '/' && dir !== '' && file.startsWith(`${dir}/`);
  const steps = isSpeltBelow ? file.slice(dir.length + 1) : '';
  return ODD_STEP.test(steps) ? path.relative(dir, file) : steps;
}

/** The form of a path in results: relative to the root, with forward slashes. */
export function portablePath(root: string, file: string, path: PlatformPath = nativePath): string {
  return stepsTo(root, file, path).split(path.sep).join('/') || '.';
}

/** Whether `file` is `dir` or lies below it. */
export function isWithin(dir: string, file: string, path: PlatformPath = nativePath): boolean {
  const steps = stepsTo(dir, file, path);
  return steps.split(path.sep)[0] !== '..' && !path.isAbsolute(steps);
}

/** `start`, then each folder above it. */
export function ancestors(start: string, path: PlatformPath = nativePath): string[] {
  const folders = [start];
  for (let dir = start; path.dirname(dir) !== dir; dir = path.dirname(dir)) folders.push(path.dirname(dir));
  return folders;
}

export function isReservedOnWindows(name: string): boolean {
  return /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d\xb9\xb2\xb3]) *(\.|$)/i.test(name);
}

/** Resolves a forward-slash path below `dir`; undefined when some system would refuse it or let it escape. */
export function resolveBelow(dir: string, portable: string, path: PlatformPath = nativePath): string | undefined {
  const segments = portable.split('/').filter((segment) => segment !== '.');
  const isUnsafe = (segment: string): boolean =>
    segment === '' || /[<>:"|?*\\\p{Cc}]|[. ]$/u.test(segment) || isReservedOnWindows(segment);
  return segments.length === 0 || segments.some(isUnsafe) ? undefined : path.join(dir, ...segments);
}

/** `join`, for a folder in normal form and a name from its listing. It is far quicker, which tells in a large build. */
export const below = (dir: string, name: string): string => (dir.endsWith(sep) ? dir + name : dir + sep + name);
