import { dirname, join, resolve } from 'node:path';
import type { Target } from '../../android/target';
import { realPath, sameBytes, type Disk } from '../../base/files/disk';
import { ancestors, isWithin, portablePath } from '../../base/files/paths';
import { Refusal, warning } from '../../base/problems';
import type { RenderedFile } from '../../templates/rendered';
import { mergePlans, writes, type Plan, type PlannedChange } from '../change';
import { isOwnWithoutRecord, type FileEdit } from '../plan-edits';
import { requireRoomFor } from '../plan-files';
import {
  FORMAT_VERSION,
  bytesOfRecord,
  keyOfEdit,
  otherRecords,
  readRecord,
  recordPath,
  recordsFolder,
} from './record';
import type { RecordedEdit, RecordedFile, ScreenRecord } from './record';
import { signatureOf } from './signature';

/** What a run does for one screen. */
export interface ScreenRun {
  name: string;
  package: string;
  options: ScreenRecord['options'];
  /** Its own files, each with its change. */
  files: [RenderedFile, PlannedChange][];
  /** Every edit that it needs, and those of them that were missing. */
  wantedEdits: FileEdit[];
  madeEdits: FileEdit[];
  /** Whether a file that is found identical must have been generated. Not so with a set learned from the team's own code. */
  adopts: boolean;
}

export const ignoreFileOf = (root: string): string => join(recordsFolder(root), '.gitignore');

/** Later items replace earlier ones in their place. */
function distinctBy<Item>(keyOf: (item: Item) => string, items: Item[]): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

function recordedFiles(
  disk: Disk,
  root: string,
  run: ScreenRun,
  old: RecordedFile[],
  others: () => ScreenRecord[],
): RecordedFile[] {
  const isRecorded = (path: string): boolean =>
    [...old, ...others().flatMap(({ files }) => files)].some((file) => file.path === path);
  const own = run.files.flatMap(([{ role, part, className, layout }, change]) => {
    const path = portablePath(root, change.path);
    const isOurs = writes(change) || (change.action === 'identical' && (run.adopts || isRecorded(path)));
    if (!isOurs) return [];
    const text = change.after?.toString() ?? disk.skim(change.path);
    return { path, role, part, className, layout, ...signatureOf(text, path) };
  });
  const isStillThere = ({ path }: RecordedFile): boolean =>
    own.some((file) => file.path === path) || disk.isFile(resolve(root, path));
  return distinctBy(({ path }) => path, [...old.filter(isStillThere), ...own]);
}

/** An edit that was there already is the screen's only if another record has it too, or if the screen itself was there. */
function recordedEdits(
  disk: Disk,
  root: string,
  run: ScreenRun,
  old: RecordedEdit[],
  others: () => ScreenRecord[],
): RecordedEdit[] {
  const recorded = ({ path, role, edit }: FileEdit): RecordedEdit => ({ path: portablePath(root, path), role, edit });
  const made = run.madeEdits.map(recorded);
  const known = new Set([...old, ...made].map(keyOfEdit));
  const present = run.wantedEdits.map(recorded).filter((edit) => !known.has(keyOfEdit(edit)));
  const wasThere =
    run.adopts &&
    run.files.some(([{ className }, { action }]) => className && ['identical', 'overwrite'].includes(action));
  const isAsWanted = (edit: RecordedEdit): boolean =>
    isOwnWithoutRecord(disk, { ...edit, path: resolve(root, edit.path) });
  const shared = present.flatMap((edit) => {
    const twin = others()
      .flatMap(({ edits }) => edits)
      .find((other) => keyOfEdit(other) === keyOfEdit(edit));
    return twin ?? (wasThere && isAsWanted(edit) ? edit : []);
  });
  return distinctBy(keyOfEdit, [...old, ...shared, ...made]);
}

function emptyFoldersAbove(disk: Disk, paths: string[]): string[] {
  const nearest = [...new Set(paths.map(dirname))].flatMap(
    (dir) => ancestors(dir).find((each) => disk.isDir(each)) ?? [],
  );
  return nearest.filter((dir) => disk.isEmptyDir(dir));
}

function planRecord({ project: { disk, root }, module, sourceSet, namespace }: Target, run: ScreenRun): Plan {
  const place = { screen: run.name, gradleModule: module.path, sourceSet: sourceSet.name, package: run.package };
  const path = recordPath(root, place);
  const old = readRecord(disk, path);
  const others = (): ScreenRecord[] => disk.derived(`records beside ${path}`, () => otherRecords(disk, root, [path]));
  const newPaths = [path, ...run.files.map(([, change]) => change.path), ...run.madeEdits.map((edit) => edit.path)];
  const emptyFolders = emptyFoldersAbove(disk, newPaths).map((dir) => portablePath(root, dir));
  const after = bytesOfRecord({
    formatVersion: FORMAT_VERSION,
    ...place,
    namespace: namespace.value,
    options: run.options,
    files: recordedFiles(disk, root, run, old?.files ?? [], others),
    edits: recordedEdits(disk, root, run, old?.edits ?? [], others),
    emptyFolders: [...new Set([...(old?.emptyFolders ?? []), ...emptyFolders])].sort(),
  });
  requireRoomFor(disk, path);
  const before = disk.bytes(path);
  const change: PlannedChange = {
    action: before ? 'update' : 'create',
    role: 'other',
    path,
    before,
    after,
    isUnlisted: true,
  };
  return { changes: sameBytes(before, after) ? [] : [change], problems: [] };
}

function notRecorded(message: string, solution: string, path: string | undefined): Plan {
  return {
    changes: [],
    problems: [warning('not-recorded', `${message} This run is not recorded.`, solution, { path })],
  };
}

/** A record that cannot be read may be a newer release's, so it is not replaced. */
function planRecordIfUsable(target: Target, run: ScreenRun): Plan {
  try {
    return planRecord(target, run);
  } catch (failure) {
    if (!(failure instanceof Refusal) || failure.problem.code !== 'record-invalid') throw failure;
    return notRecorded(failure.problem.message, failure.problem.solution, failure.problem.path);
  }
}

/** Why the records' folder cannot be used, when it cannot. */
export function folderFault(disk: Disk, root: string): string | undefined {
  const folder = recordsFolder(root);
  const steps = [dirname(folder), folder];
  if (steps.some((path) => disk.isFile(path))) return 'A file is where the folder of records must go.';
  const leadsAway = (path: string): boolean =>
    disk.isLink(path) && !(disk.isDir(path) && isWithin(realPath(root), realPath(path)));
  return steps.some(leadsAway) ? 'A symlink leads the folder of records out of the project.' : undefined;
}

/** The records go before the files, so that after a kill no file is there that the record does not know. */
export function planRecords(target: Target, runs: ScreenRun[]): Plan {
  const { disk, root } = target.project;
  const isActive = ({ files, madeEdits }: ScreenRun): boolean =>
    files.some(([, change]) => writes(change)) || madeEdits.some(({ isManual }) => !isManual);
  const active = runs.filter(isActive);
  if (active.length === 0) return { changes: [], problems: [] };
  const fault = folderFault(disk, root);
  if (fault)
    return notRecorded(
      fault,
      'Make it a plain folder, or give scaffold remove the flags that made the screen.',
      recordsFolder(root),
    );

  const { changes, problems } = mergePlans(active.map((run) => planRecordIfUsable(target, run)));
  const path = ignoreFileOf(root);
  requireRoomFor(disk, path);
  const ignoreAll: PlannedChange = {
    action: 'create',
    role: 'other',
    path,
    after: Buffer.from('*\n'),
    isUnlisted: true,
  };
  return { changes: changes.length === 0 || disk.bytes(path) ? changes : [ignoreAll, ...changes], problems };
}
