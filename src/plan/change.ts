import type { Problem } from '../base/problems';
import type { Action, Role } from '../base/public-types';

export interface PlannedChange {
  action: Action;
  role: Role;
  path: string;
  /** The bytes on disk when the plan was made; undefined for no file. */
  before?: Buffer;
  /** The bytes to leave, or that settling a conflict would leave; undefined for no file. */
  after?: Buffer;
  /** Set on a conflict that overwriting would settle. */
  fingerprint?: string;
  /** Set on the record's own files, which results do not list. */
  isUnlisted?: boolean;
}

/** Plain data. Dry runs, diffs and the real run all come from it. Changes are written in order, those of the build first. */
export interface Plan {
  changes: PlannedChange[];
  problems: Problem[];
  /** Folders to remove, deepest first, because the changes leave them empty. */
  emptiedDirs?: string[];
}

export function writes({ action }: PlannedChange): boolean {
  return action === 'create' || action === 'update' || action === 'overwrite' || action === 'remove';
}

export function mergePlans(plans: Plan[]): Plan {
  return { changes: plans.flatMap(({ changes }) => changes), problems: plans.flatMap(({ problems }) => problems) };
}
