import { decode } from '../base/files/text';
import { loadDiff } from '../base/lazy';
import type { PlannedChange } from './change';

function textOf(bytes: Buffer | undefined, path: string): string {
  try {
    return bytes ? decode(bytes, path).text : '';
  } catch {
    return '(not text)\n';
  }
}

/** A unified diff; undefined for a change that leaves its file as it is. */
export function diffOf({ action, before, after }: PlannedChange, path: string): string | undefined {
  if (action === 'skip' || (!before && !after)) return undefined;
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = loadDiff();
  const [from, to] = [before ? `a/${path}` : '/dev/null', after ? `b/${path}` : '/dev/null'];
  return createTwoFilesPatch(from, to, textOf(before, path), textOf(after, path), undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}
