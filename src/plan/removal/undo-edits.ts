import type { Disk } from '../../base/files/disk';
import { lineAt, reencode } from '../../base/files/text';
import { Refusal, error, type Problem } from '../../base/problems';
import { Misfit, type TextFile } from '../../edits/edit-kind';
import { findEdit, nameOfEdit, undoEdit } from '../../edits/edits';
import { mergePlans, type Plan } from '../change';
import { byPath, type FileEdit } from '../plan-edits';

function withoutEdits(file: TextFile, edits: FileEdit[]): string {
  try {
    return edits.reduceRight((text, { edit }) => undoEdit({ ...file, text }, edit), file.text);
  } catch (failure) {
    if (!(failure instanceof Misfit)) throw failure;
    const message = `The screen's entry cannot be told from the rest of the file: ${failure.message}.`;
    throw new Refusal('file-edited', message, 'Fix its syntax, then run again.', { path: file.path });
  }
}

function undoIn(disk: Disk, path: string, edits: FileEdit[], force: boolean): Plan {
  const original = { path, text: disk.text(path) ?? '', mustStay: disk.isLink(path) };
  const problems = edits.flatMap(({ edit }): Problem[] => {
    const presence = findEdit(original, edit);
    if (force || !presence?.isEdited) return [];
    const where = { path, line: lineAt(original.text, presence.start) };
    return [
      error(
        'file-edited',
        `The entry of ${nameOfEdit(edit)} was edited.`,
        'Pass --force to take it out with its edits.',
        where,
      ),
    ];
  });
  const text = withoutEdits(original, edits);
  if (text === original.text) return { changes: [], problems: [] };

  const before = disk.bytes(path);
  const change = {
    role: (edits[0] as FileEdit).role,
    path,
    before,
    after: text === '' ? undefined : reencode(before, text, path),
  };
  if (problems.length > 0) return { changes: [{ ...change, action: 'conflict' }], problems };
  return { changes: [{ ...change, action: change.after ? 'update' : 'remove' }], problems };
}

/** One change for each file that has any of the edits. The files go in the reverse of the order that they were edited in. */
export function planUndo(disk: Disk, edits: FileEdit[], force: boolean): Plan {
  const groups = [...byPath(edits)].filter(([path]) => disk.bytes(path)).reverse();
  return mergePlans(groups.map(([path, group]) => undoIn(disk, path, group, force)));
}
