import { hashOf } from '../../base/hash';
import { unformatted } from '../../source/unformatted';
import { distinctiveLines } from '../../templates/compare';

/** What a record keeps of a file's content. */
export interface Signature {
  /** Of the content without its formatting. */
  hash: string;
  /** A short checksum of each distinctive line, by which an edited copy is told from another file. */
  lines: string;
}

const HASH_LENGTH = 32;

/** FNV-1a. A line that passes for another does no harm, and SHA-256 for each would be slow. */
function checksumOf(line: string): string {
  let sum = 0x811c9dc5;
  for (const char of line.replace(/\s/g, '')) sum = Math.imul(sum ^ char.charCodeAt(0), 0x01000193);
  return (sum >>> 0).toString(36);
}

export function signatureOf(text: string, path: string): Signature {
  return {
    hash: hashOf(unformatted(text, path), HASH_LENGTH),
    lines: [...new Set(distinctiveLines(text).map(checksumOf))].join(' '),
  };
}

/** The share of the recorded lines that the file still has. */
export function survivingShare(recorded: Signature, present: Signature): number {
  const now = new Set(present.lines.split(' '));
  const then = recorded.lines.split(' ').filter(Boolean);
  return then.length === 0 ? 0 : then.filter((line) => now.has(line)).length / then.length;
}
