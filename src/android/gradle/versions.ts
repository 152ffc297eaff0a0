/** Compares the leading numbers: `1.8.0-rc01` is at least `1.8`. */
export function isAtLeast(version: string, floor: string): boolean {
  const numbers = version.split('.').map((part) => parseInt(part, 10) || 0);
  for (const [at, wanted] of floor.split('.').map(Number).entries()) {
    const actual = numbers[at] ?? 0;
    if (actual !== wanted) return actual > wanted;
  }
  return true;
}

/** The version in `group:name:version`, when it is written out. */
export function versionIn(coordinates: string): string | undefined {
  return /^[^:]+:[^:]+:(\d[\w.-]*)$/.exec(coordinates)?.[1];
}
