// Namesakes in other Gradle modules. Their folders are tried first, and their build scripts are parsed only on a hit.
import { join, sep } from 'node:path';
import { sharesAnApp } from '../android/apps';
import type { GradleModule } from '../android/gradle-module';
import { codeRootsOf, conventionalSourceSets, isTestSet, type SourceSet } from '../android/source-sets';
import type { Target } from '../android/target';
import { findLayouts } from '../android/resources/layouts';
import type { Disk } from '../base/files/disk';
import { below, isWithin } from '../base/files/paths';

export interface Namesake {
  module: GradleModule;
  path: string;
}

const OTHER_FOLDERS = /\b(assets|resources|jniLibs)(\.srcDirs?\b|\s*\{\s*srcDirs?\b[^{}]*\})/g;

/** `test.assets.srcDirs += "schemas"` is common, and moves no class and no layout. */
function mayMoveRoots(script: string): boolean {
  return script.includes('sourceSets') && /srcDir|directories|root\b/i.test(script.replace(OTHER_FOLDERS, ''));
}

/** Roots that a convention plugin adds to a Gradle module are not seen. */
function sourceSetsOf(disk: Disk, module: GradleModule): SourceSet[] {
  const sets = mayMoveRoots(disk.skim(module.buildFile ?? ''))
    ? module.sourceSets
    : conventionalSourceSets(module.dir, disk.glance(below(module.dir, 'src')).dirs);
  return sets.filter((set) => !isTestSet(set));
}

/** The folders that exist in every other Gradle module, of those that `foldersIn` names for each source set. */
function foldersBeside(
  { project, module: own }: Target,
  foldersIn: (set: SourceSet) => string[],
): { module: GradleModule; dir: string }[] {
  const { disk } = project;
  const others = disk.derived(`source sets beside ${own.path}`, () =>
    project.modules.filter((module) => module !== own).map((module) => ({ module, sets: sourceSetsOf(disk, module) })),
  );
  const found: { module: GradleModule; dir: string }[] = [];
  for (const { module, sets } of others)
    for (const set of sets) for (const dir of foldersIn(set)) if (disk.glimpseDir(dir)) found.push({ module, dir });
  return found;
}

function inSameApp({ project, module: own }: Target, namesakes: Namesake[]): Namesake[] {
  // Two Gradle modules can share a folder, and then the file is the target's own.
  const ownRoots = own.sourceSets.flatMap((set) => [...codeRootsOf(set), ...set.resRoots]);
  return namesakes.filter(
    ({ module, path }) => !ownRoots.some((root) => isWithin(root, path)) && sharesAnApp(project, own, module),
  );
}

/** The folders of a package in the other Gradle modules. The screens of a run ask for the same few. */
function packageFoldersBeside(target: Target, segments: string[]): { module: GradleModule; dir: string }[] {
  const { disk } = target.project;
  return disk.derived(`folders of ${segments.join('.')} beside ${target.module.path}`, () => {
    const root = target.namespace.value.split('.');
    const isBelowNamespace = segments.length > root.length && root.every((segment, at) => segment === segments[at]);
    const path = segments.join(sep);
    if (!isBelowNamespace)
      return foldersBeside(target, (set) => codeRootsOf(set).map((dir) => (path ? below(dir, path) : dir)));
    // Few of them have the namespace at all.
    return packageFoldersBeside(target, root)
      .map(({ module, dir }) => ({ module, dir: join(dir, ...segments.slice(root.length)) }))
      .filter(({ dir }) => disk.glimpseDir(dir));
  });
}

/** The class in other Gradle modules of the same app, which could then not be packaged. */
export function classesInApp(target: Target, className: string): Namesake[] {
  const { disk } = target.project;
  const segments = className.split('.');
  const rest = segments.slice(-2).join(sep);
  const folders = packageFoldersBeside(target, segments.slice(0, -2));
  const files = folders.flatMap(({ module, dir }) =>
    ['.java', '.kt'].map((extension) => ({ module, path: below(dir, rest + extension) })),
  );
  const existing = files.filter(({ path }) => disk.isFile(path));
  return existing.length > 0 ? inSameApp(target, existing) : [];
}

/** The layout in other Gradle modules of the same app, where one of the two would hide the other. */
export function layoutsInApp(target: Target, layout: string): Namesake[] {
  const { disk } = target.project;
  const roots = disk.derived(`resource roots beside ${target.module.path}`, () =>
    foldersBeside(target, (set) => set.resRoots),
  );
  const found = roots.flatMap(({ module, dir }) => findLayouts(disk, dir, layout).map((path) => ({ module, path })));
  return found.length > 0 ? inSameApp(target, found) : [];
}
