import type { Disk } from '../../base/files/disk';
import { error, warning } from '../../base/problems';
import { mergePlans, type Plan } from '../change';
import type { FoundFile } from './traces';

interface Wording {
  edited: string;
  notOurs: string;
  ifKept: string;
  ifRefused: string;
}

const WITH_RECORD: Wording = {
  edited: 'Pass --force to delete it with its edits.',
  notOurs: 'it is not the file that the record of the screen describes, or too little of that is left to tell',
  ifKept: 'Delete it by hand if it should go.',
  ifRefused: 'Pass --force to leave it and remove the rest.',
};

const WITHOUT_RECORD: Wording = {
  edited: 'Pass --force to delete it with its edits. If --template made it, give that flag again.',
  notOurs: 'it has no record, and too little of it is as these templates give it',
  ifKept:
    'If --package, --into, --house-style, --template or --like made it, give that flag again. Otherwise delete it by hand.',
  ifRefused:
    'Give the --house-style, --template or --like that made it. A screen that was written by hand must be deleted by hand.',
};

export const stays = ({ state }: FoundFile, force: boolean): boolean =>
  state === 'unrelated' || (force && state === 'foreign');

function planFile(disk: Disk, file: FoundFile, force: boolean, wording: Wording): Plan {
  const { role, path, state } = file;
  if (stays(file, force)) {
    const problem = warning('not-generated', `The file stays: ${wording.notOurs}.`, wording.ifKept, { path });
    return { changes: [{ action: 'keep', role, path }], problems: [problem] };
  }
  const change = { role, path, before: disk.bytes(path) };
  if (state === 'generated' || force) return { changes: [{ ...change, action: 'remove' }], problems: [] };
  const problem =
    state === 'edited'
      ? error('file-edited', 'The file is no longer as generated.', wording.edited, { path })
      : error('file-edited', `The file cannot be deleted: ${wording.notOurs}.`, wording.ifRefused, { path });
  return { changes: [{ ...change, action: 'conflict' }], problems: [problem] };
}

/** Untouched code vouches for layouts and for edited files, so it goes last: after a kill, it is still there. */
export function planDeletions(disk: Disk, files: FoundFile[], force: boolean, hasRecord: boolean): Plan {
  const rank = ({ layout, state }: FoundFile): number => {
    if (layout !== undefined) return 0;
    return state === 'generated' ? 2 : 1;
  };
  const ordered = files.toSorted((a, b) => rank(a) - rank(b));
  return mergePlans(ordered.map((file) => planFile(disk, file, force, hasRecord ? WITH_RECORD : WITHOUT_RECORD)));
}
