// Finding a screen by its record. A record is data that anyone may have written, so each of its paths is checked.
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type { GradleModule } from '../../android/gradle-module';
import type { Project } from '../../android/project';
import { codeRootsOf } from '../../android/source-sets';
import { realPath, type Disk } from '../../base/files/disk';
import { isWithin } from '../../base/files/paths';
import { SURVIVING_SHARE } from '../../templates/compare';
import { invalidRecord, recordsFolder, type RecordedFile, type StoredRecord } from '../record/record';
import { signatureOf, survivingShare } from '../record/signature';
import type { FileState, FoundFile, Traces } from './traces';

const IN_GIT = /(^|[\\/])\.git([\\/]|$)/i;

/** The build may put a Gradle module, or some of its files, outside the root. */
function placesOf({ root }: Project, module: GradleModule, sourceSet: string): string[] {
  const set = module.sourceSets.find(({ name }) => name === sourceSet) ?? module.main;
  const sets = [set, module.unitTestsOf(set)];
  const declared = sets.flatMap((each) => [
    ...codeRootsOf(each),
    ...each.resRoots,
    each.manifest,
    ...each.otherManifests,
  ]);
  return [root, module.dir, ...declared].map(realPath);
}

function confined(
  project: Project,
  places: string[],
  stored: StoredRecord,
  written: string,
  followsLink: boolean,
): string {
  const path = resolve(project.root, written.replaceAll('\0', ''));
  // Deleting a symlink leaves its target alone. Editing one does not.
  const real = followsLink ? realPath(path) : join(realPath(dirname(path)), basename(path));
  const place = places.find((each) => isWithin(each, real));
  const isInside =
    place !== undefined && !IN_GIT.test(real.slice(place.length)) && !isWithin(recordsFolder(project.root), path);
  if (isInside && !isAbsolute(written)) return path;
  throw invalidRecord(stored.path, `names ${written}, which is not among the project's files`);
}

/**
 * Git ignores the record, so it outlives a change of branch, and another file may have come to one of its paths. A file
 * that differs is ours if most of its lines are left, or if some are and another file of the screen is untouched.
 */
function examine(disk: Disk, recorded: RecordedFile[]): FoundFile[] {
  const compared = recorded
    .filter(({ path }) => disk.bytes(path))
    .map((file) => {
      const present = signatureOf(disk.skim(file.path), file.path);
      return { file, isUntouched: present.hash === file.hash, share: survivingShare(file, present) };
    });
  const isScreenThere = compared.some(({ file, isUntouched }) => isUntouched && file.className !== undefined);
  const stateOf = (isUntouched: boolean, share: number): FileState => {
    if (isUntouched) return 'generated';
    return share >= SURVIVING_SHARE || (isScreenThere && share > 0) ? 'edited' : 'foreign';
  };
  return compared.map(({ file: { path, role, part, className, layout }, isUntouched, share }) => ({
    path,
    role,
    part,
    className,
    layout,
    state: stateOf(isUntouched, share),
  }));
}

export function tracesByRecord(project: Project, stored: StoredRecord): Traces {
  const { screen, gradleModule, sourceSet, namespace, files, edits } = stored.record;
  const module = project.modules.find(({ path }) => path === gradleModule);
  if (!module) throw invalidRecord(stored.path, `is stale: the project has no Gradle module ${gradleModule} now`);
  const places = placesOf(project, module, sourceSet);
  const located = files.map((file) => ({ ...file, path: confined(project, places, stored, file.path, false) }));
  return {
    name: screen,
    module,
    namespace,
    files: examine(project.disk, located),
    edits: edits.map((edit) => ({ ...edit, path: confined(project, places, stored, edit.path, true) })),
    stored,
  };
}
