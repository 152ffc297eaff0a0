import type { Disk } from '../../base/files/disk';
import { lineAt, reencode } from '../../base/files/text';
import { error, type Problem } from '../../base/problems';
import { findEdit, nameOfEdit, undoEdit } from '../../edits/edits';
import { mergePlans, type Plan } from '../change';
import { byPath, type FileEdit } from '../plan-edits';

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
  const text = edits.reduceRight((edited, { edit }) => undoEdit({ ...original, text: edited }, edit), original.text);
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
