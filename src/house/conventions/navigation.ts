// The navigation graphs of a Gradle module.
import { basename, join } from 'node:path';
import { isTestSet } from '../../android/source-sets';
import type { Target } from '../../android/target';
import { parseXml, unlessInvalid, type XmlElement } from '../../android/xml';
import { withDescendants } from '../../edits/xml-element';

export interface NavGraph {
  /** Its resource name. */
  name: string;
  path: string;
  root: XmlElement;
}

export const fragmentsIn = ({ root }: NavGraph): XmlElement[] =>
  withDescendants(root).filter(({ name }) => name === 'fragment');

function filesIn({ project: { disk } }: Target, folders: string[]): string[] {
  return folders.flatMap((folder) =>
    disk
      .list(folder)
      .files.filter((file) => file.endsWith('.xml'))
      .sort()
      .map((file) => join(folder, file)),
  );
}

function readGraph({ project: { disk } }: Target, path: string): NavGraph | [] {
  const root = unlessInvalid(() => parseXml(disk.skimOnce(path), path));
  return root?.name === 'navigation' ? { name: basename(path, '.xml'), path, root } : [];
}

/** Readable or not. A flavour's file hides the main one of its name. */
export function navGraphFiles(target: Target): string[] {
  const roots = [...new Set([target.sourceSet, target.module.main])].flatMap(({ resRoots }) => resRoots);
  const paths = filesIn(
    target,
    roots.map((root) => join(root, 'navigation')),
  );
  return paths.filter((path) => paths.find((each) => basename(each) === basename(path)) === path);
}

export function findNavGraphs(target: Target): NavGraph[] {
  return navGraphFiles(target).flatMap((path) => readGraph(target, path));
}

/** The files that take the graph's place in a flavour or on other devices, as in `navigation-sw600dp`. */
export function variantsOf(target: Target, graphPath: string): NavGraph[] {
  const { project, module, sourceSet } = target;
  const sets = sourceSet === module.main ? module.sourceSets.filter((set) => !isTestSet(set)) : [sourceSet];
  const folders = [...new Set(sets.flatMap(({ resRoots }) => resRoots))].flatMap((root) =>
    project.disk
      .list(root)
      .dirs.filter((name) => /^navigation(-|$)/.test(name))
      .sort()
      .map((name) => join(root, name)),
  );
  return filesIn(target, folders)
    .filter((path) => path !== graphPath && basename(path) === basename(graphPath))
    .flatMap((path) => readGraph(target, path));
}

/** The graphs that a new screen could join, where the module's screens are mostly destinations. */
export function graphsInUse(target: Target): NavGraph[] {
  const graphs = findNavGraphs(target).filter((graph) => fragmentsIn(graph).length > 0);
  const destinations = graphs.flatMap(fragmentsIn).length;
  const activities = target.module.manifest?.activities.filter(({ name }) => name === 'activity').length ?? 0;
  return activities <= 1 || destinations > activities ? graphs : [];
}
