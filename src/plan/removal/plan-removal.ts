import type { Project } from '../../android/project';
import type { Reference } from '../../android/references';
import type { Disk } from '../../base/files/disk';
import { portablePath } from '../../base/files/paths';
import { error, hint, warning, type Problem } from '../../base/problems';
import { declaredBy, nameOfEdit } from '../../edits/edits';
import { simpleNameOf } from '../../source/header';
import type { Parts } from '../../templates/variables';
import { mergePlans, type Plan, type PlannedChange } from '../change';
import { byPath, type FileEdit } from '../plan-edits';
import { ignoreFileOf } from '../record/plan-record';
import { bytesOfRecord, keyOfEdit, otherRecords, recordPaths, type ScreenRecord } from '../record/record';
import { planDeletions, stays } from './deletions';
import { emptiedDirs, remainingReferences } from './leftovers';
import type { FoundFile, Traces } from './traces';
import { planUndo } from './undo-edits';

export interface RemovalPolicy {
  force: boolean;
  mayEditManifest: boolean;
  mayUnwire: boolean;
  /** The parts that the user wants to keep. */
  keeps: (keyof Parts)[];
}

/** A screen's traces, parted into what goes and what is spared. */
interface Verdict extends Traces {
  spared: FoundFile[];
  sparedEdits: FileEdit[];
}

function namesAny({ edit }: FileEdit, files: FoundFile[]): boolean {
  const text = 'text' in edit ? edit.text : nameOfEdit(edit);
  const words: string[] = text.match(/\w+/g) ?? [];
  return files.some(({ className }) => className !== undefined && words.includes(simpleNameOf(className)));
}

/** An edit that stays keeps what it and the files that stay use: its imports, a title, a route. */
function editsThatStay(disk: Disk, edits: FileEdit[], files: FoundFile[]): FileEdit[] {
  const direct = edits.filter((edit) => namesAny(edit, files));
  const texts = [
    ...files.map(({ path }) => disk.skim(path)),
    ...direct.flatMap(({ edit }) => ('text' in edit ? edit.text : [])),
  ];
  const words = new Set(texts.flatMap((text) => text.match(/\w+/g) ?? []));
  const isUsed = ({ edit }: FileEdit): boolean => words.has(/\w*$/.exec(declaredBy(edit) ?? '')?.[0] ?? '');
  return edits.filter((edit) => direct.includes(edit) || isUsed(edit));
}

/** What another screen's record lists goes with the last of them. An edit stays for as long as a class that it names does. */
function judge({ disk, root }: Project, traces: Traces, others: ScreenRecord[], policy: RemovalPolicy): Verdict {
  const sharedFiles = new Set(others.flatMap(({ files }) => files).map(({ path }) => path));
  const sharedEdits = new Set(others.flatMap(({ edits }) => edits).map(keyOfEdit));
  const own = traces.files.filter(({ path }) => !sharedFiles.has(portablePath(root, path)));
  const ownEdits = traces.edits.filter(
    (edit) => !sharedEdits.has(keyOfEdit({ ...edit, path: portablePath(root, edit.path) })),
  );
  const spared = own.filter(({ part }) => part !== undefined && policy.keeps.includes(part));
  const staying = traces.files.filter(
    (file) => !own.includes(file) || spared.includes(file) || stays(file, policy.force),
  );
  const stayingEdits = editsThatStay(disk, ownEdits, staying);
  return {
    ...traces,
    files: own.filter((file) => !spared.includes(file)),
    edits: ownEdits.filter((edit) => !stayingEdits.includes(edit)),
    spared,
    sparedEdits: editsThatStay(disk, ownEdits, spared),
  };
}

/** The record goes, or shrinks to what was spared. */
function recordChange({ disk, root }: Project, { stored, spared, sparedEdits }: Verdict): PlannedChange[] {
  if (!stored) return [];
  const { path, record } = stored;
  const change = { role: 'other' as const, path, before: disk.bytes(path), isUnlisted: true };
  if (spared.length === 0) return [{ ...change, action: 'remove' }];
  const files = record.files.filter((file) => spared.some((each) => portablePath(root, each.path) === file.path));
  const edits = record.edits.filter(({ edit }) => sparedEdits.some((each) => each.edit === edit));
  return [{ ...change, action: 'update', after: bytesOfRecord({ ...record, files, edits }) }];
}

/** The records go last, so that after a kill the same command still knows what is left to do. */
function planRecordRemoval(project: Project, screens: Verdict[]): PlannedChange[] {
  const { disk, root } = project;
  const changes = screens.flatMap((screen) => recordChange(project, screen));
  const isGone = (path: string): boolean =>
    changes.some((change) => change.path === path && change.action === 'remove');
  const path = ignoreFileOf(root);
  const before = changes.length > 0 && recordPaths(disk, root).every(isGone) ? disk.bytes(path) : undefined;
  return before ? [{ action: 'remove', role: 'other', path, before, isUnlisted: true }, ...changes] : changes;
}

function nothingLeft({ name, module, stored }: Traces): Problem {
  const message = `No file of a screen ${name} is in ${module.path}.`;
  const solution =
    'If it is elsewhere, give the flags that placed it: --package, --into, --gradle-module, --house-style, --template or --like.';
  return hint('nothing-to-remove', stored ? `${message} Its record was stale, and goes.` : message, solution);
}

function stepsFor(edits: FileEdit[]): Problem[] {
  return [...byPath(edits)].map(([path, entries]) => {
    const names = [...new Set(entries.map(({ edit }) => nameOfEdit(edit)))];
    return entries[0]?.role === 'manifest'
      ? warning('manual-step', 'The manifest was left alone.', `Take out any <activity> for ${names.join(', ')}.`, {
          path,
        })
      : warning('manual-step', 'The file was left alone.', ['Take out:', ...names].join('\n'), { path });
  });
}

function referenceProblem({ name, ...where }: Reference, isAccepted: boolean): Problem {
  return isAccepted
    ? warning('manual-step', `This still refers to ${name}, which is being removed.`, 'Take the reference out.', where)
    : error(
        'still-referenced',
        `This still refers to ${name}.`,
        'Take the reference out first, or pass --force.',
        where,
      );
}

/** The inverse of generating. The edits go first, so that at no moment does a shared file name a class that is gone. */
export function planRemoval(project: Project, traces: Traces[], policy: RemovalPolicy): Plan {
  const { disk, root } = project;
  const ownRecords = traces.flatMap(({ stored }) => stored?.path ?? []);
  const others = ownRecords.length > 0 ? otherRecords(disk, root, ownRecords) : [];
  const screens = traces.map((each) => judge(project, each, each.stored ? others : [], policy));

  const edits = screens.flatMap((screen) => screen.edits);
  const leftAlone = edits.filter(({ role }) => !(role === 'manifest' ? policy.mayEditManifest : policy.mayUnwire));
  const undone = planUndo(
    disk,
    edits.filter((edit) => !leftAlone.includes(edit)),
    policy.force,
  );
  const deleted = mergePlans(
    screens.map(({ files, stored }) => planDeletions(disk, files, policy.force, stored !== undefined)),
  );
  const spared = screens.flatMap((screen) => screen.spared);
  const kept = spared.map(({ role, path }): PlannedChange => ({ action: 'keep', role, path }));
  // Screens can share a file.
  const files = new Map([...deleted.changes, ...kept].map((change) => [change.path, change]));
  const changes = [...undone.changes, ...files.values(), ...planRecordRemoval(project, screens)];

  const references = remainingReferences(
    project,
    screens,
    changes,
    leftAlone.map(({ path }) => path),
  );
  const isAccepted = ({ path }: Reference): boolean => policy.force || spared.some((file) => file.path === path);
  const problems = [
    ...stepsFor(leftAlone),
    ...undone.problems,
    ...traces.filter((each) => each.files.length === 0).map(nothingLeft),
    ...deleted.problems,
    ...references.map((reference) => referenceProblem(reference, isAccepted(reference))),
  ];
  return { changes, problems, emptiedDirs: emptiedDirs(project, screens, changes) };
}
