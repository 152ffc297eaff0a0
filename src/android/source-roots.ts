import { dirname, join, relative, sep } from 'node:path';
import type { Disk } from '../base/files/disk';
import type { Language } from '../base/public-types';
import { majority, type Fact } from '../base/evidence';
import type { SourceSet } from './source-sets';
import { isInPackage, readHeader } from '../source/header';
import { EXTENSIONS, type SourceIndex } from '../source/source-index';

/** A source root, and how packages map to the folders in it. */
export interface SourceRoot {
  dir: string;
  /** A folder and the package that its files declare. Normally the root itself and the default package. */
  anchor: { dir: string; package: string };
}

export function majorityLanguage(index: SourceIndex): Fact<Language> | undefined {
  const [java, kotlin] = [index.count('java'), index.count('kotlin')];
  const value = kotlin >= java ? 'kotlin' : 'java';
  const [path] = index.matching(new RegExp(`\\${EXTENSIONS[value]}$`), 1);
  return path === undefined ? undefined : { value, evidence: { path, line: 1 } };
}

/** Strips what the folder and the package have in common at their ends. */
function anchorOf(root: string, dir: string, declared: string): SourceRoot['anchor'] {
  const folders = relative(root, dir).split(sep).filter(Boolean);
  const segments = declared.split('.');
  while (folders.length > 0 && folders.at(-1) === segments.at(-1)) {
    folders.pop();
    segments.pop();
  }
  return { dir: join(root, ...folders), package: segments.join('.') };
}

/** Kotlin projects may leave out the folders of the root package, and some name one folder after it, dots and all. */
export function mapRoot(disk: Disk, index: SourceIndex, dir: string, namespace: string): SourceRoot {
  const plain = { dir, anchor: { dir, package: '' } };
  if (disk.isDir(join(dir, ...namespace.split('.')))) return plain;
  const anchors = index
    .matching(/./, 8, dir)
    .map((path) => anchorOf(dir, dirname(path), readHeader(disk, path).package))
    .filter((anchor) => anchor.package === '' || isInPackage(namespace, anchor.package));
  const winner = majority(anchors.map((anchor) => ({ value: JSON.stringify(anchor) })))?.value;
  return { dir, anchor: anchors.find((anchor) => JSON.stringify(anchor) === winner) ?? plain.anchor };
}

/** Of `candidates`, the root that holds the project's own code in this language, else the one where the team would start it. */
export function chooseRoot(
  disk: Disk,
  set: SourceSet,
  candidates: string[],
  index: SourceIndex,
  language: Language,
  namespace: string,
): SourceRoot {
  const ranked = candidates.map((dir) => {
    const root = mapRoot(disk, index, dir, namespace);
    const count = index.count(language, dir);
    const holdsNamespace = disk.isDir(packageDir(root, namespace));
    return {
      root,
      rank: [count > 0 && holdsNamespace, count, holdsNamespace, disk.isDir(dir), set.evidence.has(dir)].map(Number),
    };
  });
  const firstDifference = (a: number[], b: number[]): number =>
    a.map((score, at) => score - (b[at] ?? 0)).find(Boolean) ?? 0;
  ranked.sort((a, b) => firstDifference(b.rank, a.rank));
  return (ranked[0] as (typeof ranked)[number]).root;
}

export function packageDir({ dir, anchor }: SourceRoot, name: string): string {
  const isAnchored = anchor.package !== '' && isInPackage(name, anchor.package);
  return isAnchored ? join(anchor.dir, ...name.slice(anchor.package.length).split('.')) : join(dir, ...name.split('.'));
}

/** The package that a folder below the root stands for. */
export function packageOfDir({ dir, anchor }: SourceRoot, folder: string): string {
  const fromAnchor = relative(anchor.dir, folder).split(sep);
  const segments = fromAnchor[0] === '..' ? relative(dir, folder).split(sep) : [anchor.package, ...fromAnchor];
  return segments.filter(Boolean).join('.');
}
