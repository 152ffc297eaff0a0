import { getSystemErrorMap } from 'node:util';

export function codeOf(failure: unknown): string | undefined {
  return (failure as NodeJS.ErrnoException | undefined)?.code;
}

export function isAbsence(failure: unknown): boolean {
  return ['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG'].includes(codeOf(failure) ?? '');
}

/** A system error in words, such as "no space left on device (ENOSPC)". */
export function causeOf(failure: unknown): string {
  const known = [...getSystemErrorMap().values()].find(([code]) => code === codeOf(failure));
  if (known) return `${known[1]} (${known[0]})`;
  return failure instanceof Error ? failure.message : String(failure);
}

/** For steps that are only worth a try. */
export function orUndefined<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

export function succeeds(step: () => unknown): boolean {
  return orUndefined(() => [step()]) !== undefined;
}
