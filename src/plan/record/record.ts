// The record of a screen: what runs created and edited for it. Every path in it is relative to the project's root.
import { join } from 'node:path';
import { firstFault } from '../../base/config/json-file';
import { TEXT, listOf, objectOf, type Schema } from '../../base/config/schema';
import type { Disk } from '../../base/files/disk';
import { orUndefined } from '../../base/files/errors';
import { lowerFirst } from '../../base/files/text';
import { hashOf } from '../../base/hash';
import { Refusal } from '../../base/problems';
import type { Role } from '../../base/public-types';
import { isEdit, nameOfEdit, type Edit } from '../../edits/edits';
import type { Parts } from '../../templates/variables';
import type { Signature } from './signature';

export const FORMAT_VERSION = 1;

/** Where a screen is. Two screens can have one name. */
export interface ScreenPlace {
  screen: string;
  gradleModule: string;
  sourceSet: string;
  package: string;
}

export interface RecordedFile extends Signature {
  path: string;
  role: Role;
  part?: keyof Parts;
  className?: string;
  layout?: string;
}

export interface RecordedEdit {
  path: string;
  role: Role;
  edit: Edit;
}

export interface ScreenRecord extends ScreenPlace {
  formatVersion: typeof FORMAT_VERSION;
  namespace: string;
  /** How the last run was asked for. It is for people: removal needs none of it. */
  options: Record<string, unknown>;
  files: RecordedFile[];
  edits: RecordedEdit[];
  /** Folders that were there, and empty, before the screen. */
  emptyFolders: string[];
}

export interface StoredRecord {
  path: string;
  record: ScreenRecord;
}

const ROLE: Schema = {
  enum: ['activity', 'fragment', 'contract', 'presenter', 'layout', 'test', 'manifest', 'gradle', 'other'],
};
const ANY_OBJECT: Schema = { type: 'object', additionalProperties: true };
const FILE = objectOf(
  { path: TEXT, role: ROLE, hash: TEXT, lines: TEXT },
  { part: { enum: ['activity', 'test'] }, className: TEXT, layout: TEXT },
);
const SCHEMA = objectOf({
  formatVersion: { enum: [FORMAT_VERSION] },
  screen: TEXT,
  gradleModule: TEXT,
  sourceSet: TEXT,
  package: TEXT,
  namespace: TEXT,
  options: ANY_OBJECT,
  files: listOf(FILE),
  edits: listOf(objectOf({ path: TEXT, role: ROLE, edit: ANY_OBJECT })),
  emptyFolders: listOf(TEXT),
});

export const recordsFolder = (root: string): string => join(root, '.scaffold', 'generated');

export function recordPath(root: string, place: ScreenPlace): string {
  const key = [place.screen, place.gradleModule, place.sourceSet, place.package].join(' ');
  return join(recordsFolder(root), `${place.screen}-${hashOf(key, 8)}.json`);
}

/** The paths of all records, or of those of the screens with one name. */
export function recordPaths(disk: Disk, root: string, screen?: string): string[] {
  const names = disk.list(recordsFolder(root)).files.filter((name) => /^\w+-[\da-f]{8}\.json$/.test(name));
  return names
    .filter((name) => screen === undefined || name.startsWith(`${screen}-`))
    .map((name) => join(recordsFolder(root), name));
}

export function invalidRecord(path: string, cause: string, remedy = 'Delete it'): Refusal {
  const solution = `${remedy}. Without a record, scaffold remove needs the flags that made the screen.`;
  return new Refusal('record-invalid', `The record of the screen ${cause}.`, solution, { path });
}

function parseRecord(text: string, path: string): ScreenRecord {
  const data = orUndefined(() => JSON.parse(text) as Partial<ScreenRecord> | null);
  if (!data) throw invalidRecord(path, 'is damaged: it is not JSON');
  if (Number(data.formatVersion) > FORMAT_VERSION)
    throw invalidRecord(
      path,
      `has format ${data.formatVersion}, from a newer scaffold-mvp`,
      'Update scaffold-mvp, or delete the record',
    );
  const fault = firstFault(data, SCHEMA);
  if (fault) throw invalidRecord(path, `is damaged: ${lowerFirst(fault.message).replace(/\.$/, '')}`);
  const record = data as ScreenRecord;
  if (!record.edits.every(({ edit }) => isEdit(edit)))
    throw invalidRecord(path, 'is damaged: it has an edit of no known kind');
  return record;
}

/** Undefined when there is none. Refuses one that cannot be used. */
export function readRecord(disk: Disk, path: string): ScreenRecord | undefined {
  return disk.derived(`record ${path}`, () => (disk.bytes(path) ? parseRecord(disk.skim(path), path) : undefined));
}

/** Every record that can be used, but for those at these paths. */
export function otherRecords(disk: Disk, root: string, except: string[]): ScreenRecord[] {
  return recordPaths(disk, root).flatMap((path) => {
    try {
      return (!except.includes(path) && readRecord(disk, path)) || [];
    } catch (failure) {
      if (failure instanceof Refusal && failure.problem.code === 'record-invalid') return [];
      throw failure;
    }
  });
}

export const bytesOfRecord = (record: ScreenRecord): Buffer => Buffer.from(`${JSON.stringify(record, undefined, 2)}\n`);

export const keyOfEdit = ({ path, edit }: RecordedEdit): string =>
  [path, edit.kind, nameOfEdit(edit), edit.kind === 'entry' ? (edit.under ?? edit.within) : ''].join(' ');
