import { extname } from 'node:path';
import { styleOf, type Target } from '../android/target';
import type { Disk } from '../base/files/disk';
import { decode, reencode } from '../base/files/text';
import { Refusal, type Problem } from '../base/problems';
import type { Role } from '../base/public-types';
import { applyEdits, findEdit, type Edit } from '../edits/edits';
import type { Plan, PlannedChange } from './change';
import { requireRoomFor } from './plan-files';

/** An edit that a run wants in a file. */
export interface FileEdit {
  path: string;
  role: Role;
  edit: Edit;
  /** The screen that it goes with. An edit without one serves every screen, and stays. */
  screen?: string;
  /** Set when the user is told to make it. */
  isManual?: boolean;
}

/** What one concern of a run asks for. */
export interface Wishes {
  edits: FileEdit[];
  problems: Problem[];
}

export interface EditPlan extends Plan {
  /** The edits that were missing, each in the form to undo it by. */
  made: FileEdit[];
}

export function byPath<Item extends { path: string }>(items: Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(item.path)?.push(item)) groups.set(item.path, [item]);
  return groups;
}

/** A manifest entry is its class's, edited or not. Any other that differs may be a namesake of the user's, such as a string. */
export function isOwnWithoutRecord(disk: Disk, { path, role, edit }: FileEdit): boolean {
  return role === 'manifest' || findEdit({ path, text: disk.text(path) ?? '' }, edit)?.isEdited === false;
}

function planFile(target: Target, path: string, edits: FileEdit[], created: Buffer | undefined): EditPlan {
  const { disk } = target.project;
  const { role } = edits[0] as FileEdit;
  const automatic = edits.filter(({ isManual }) => !isManual);
  const manual = edits.filter(({ isManual }) => isManual);
  if (automatic.length === 0) return { changes: [{ action: 'skip', role, path }], problems: [], made: manual };

  const before = disk.bytes(path);
  const start = before ?? created;
  const file = { path, text: start ? decode(start, path).text : '' };
  const { text, applied } = applyEdits(
    file,
    automatic.map(({ edit }) => edit),
  );
  const asApplied = (each: FileEdit): FileEdit[] => {
    const edit = applied.get(each.edit);
    return edit ? [{ ...each, edit }] : [];
  };
  const made = [...automatic.flatMap(asApplied), ...manual];
  if (before && text === file.text) return { changes: [{ action: 'identical', role, path }], problems: [], made };

  requireRoomFor(disk, path);
  const after = reencode(
    start,
    start ? text : text.replaceAll('\n', styleOf(target, extname(path)).lineEnding.value),
    path,
  );
  return { changes: [{ action: before ? 'update' : 'create', role, path, before, after }], problems: [], made };
}

/**
 * Adds one change for each edited file to `files`, the plan of the run's own files. A file that is created once can take
 * edits. Any other that the set renders cannot, since the next run would find it changed.
 */
export function planEdits(target: Target, files: Plan, createdOnce: string[], edits: FileEdit[]): EditPlan {
  const groups = byPath(edits);
  const isEdited = ({ path }: PlannedChange): boolean => groups.has(path);
  const replaced = files.changes.find((change) => isEdited(change) && !createdOnce.includes(change.path));
  if (replaced) {
    const message = 'The template set would replace a file that the run must also edit.';
    throw new Refusal('template-invalid', message, 'Take that destination out of its set.json, or mark it "once".', {
      path: replaced.path,
    });
  }
  const contentOf = (path: string): Buffer | undefined => files.changes.find((change) => change.path === path)?.after;
  const plans = [...groups].map(([path, group]) => planFile(target, path, group, contentOf(path)));
  return {
    changes: [...files.changes.filter((change) => !isEdited(change)), ...plans.flatMap(({ changes }) => changes)],
    problems: files.problems,
    made: plans.flatMap(({ made }) => made),
  };
}
