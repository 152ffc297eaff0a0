// The navigation graphs of a Gradle module.
import { basename, join } from 'node:path';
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

export function findNavGraphs({ project: { disk }, module, sourceSet }: Target): NavGraph[] {
  const folders = [...new Set([sourceSet, module.main])]
    .flatMap(({ resRoots }) => resRoots)
    .map((root) => join(root, 'navigation'));
  const paths = folders.flatMap((folder) =>
    disk
      .list(folder)
      .files.toSorted()
      .map((file) => join(folder, file)),
  );
  return paths.flatMap((path) => {
    const root = path.endsWith('.xml') ? unlessInvalid(() => parseXml(disk.skimOnce(path), path)) : undefined;
    return root?.name === 'navigation' ? { name: basename(path, '.xml'), path, root } : [];
  });
}

/** The graphs that a new screen could join, where the module's screens are mostly destinations. */
export function graphsInUse(target: Target): NavGraph[] {
  const graphs = findNavGraphs(target).filter((graph) => fragmentsIn(graph).length > 0);
  const destinations = graphs.flatMap(fragmentsIn).length;
  const activities = target.module.manifest?.activities.filter(({ name }) => name === 'activity').length ?? 0;
  return activities <= 1 || destinations > activities ? graphs : [];
}
