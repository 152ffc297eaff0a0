import type { GradleModule } from '../../android/gradle-module';
import type { Role } from '../../base/public-types';
import type { Parts } from '../../templates/variables';
import type { FileEdit } from '../plan-edits';
import type { StoredRecord } from '../record/record';

/**
 * - `generated`: as it was written, formatting apart.
 * - `edited`: ours, with someone's work in it.
 * - `foreign`: at one of the screen's paths, with no sign that we made it.
 * - `unrelated`: the same, and no reason to stop.
 */
export type FileState = 'generated' | 'edited' | 'foreign' | 'unrelated';

export interface FoundFile {
  path: string;
  role: Role;
  part?: keyof Parts;
  className?: string;
  layout?: string;
  state: FileState;
}

/** What a screen has left in a project, by its record or else by its templates. */
export interface Traces {
  name: string;
  module: GradleModule;
  namespace: string;
  /** Those that exist. */
  files: FoundFile[];
  /** Those that it may have made. */
  edits: FileEdit[];
  stored?: StoredRecord;
}
