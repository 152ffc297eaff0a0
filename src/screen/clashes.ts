import { basename, dirname, join, relative, sep } from 'node:path';
import { findLayoutAliases, isLayoutFolder } from '../android/resources/layouts';
import { packageDir } from '../android/source-roots';
import { isTestSet } from '../android/source-sets';
import { packageOf, readHeader, simpleNameOf } from '../source/header';
import { shapeOf } from '../source/shape';
import type { Target } from '../android/target';
import type { Disk } from '../base/files/disk';

/** Files other than `path` that declare the class: in the other language, another source root, or under another name. */
export function classClashes(
  { project: { disk }, module, sourceSet }: Target,
  className: string,
  path: string,
  isTest: boolean,
): string[] {
  const name = simpleNameOf(className);
  const namesakes = module
    .buildsWith(sourceSet)
    .filter((set) => (isTest ? set === module.unitTestsOf(sourceSet) : !isTestSet(set)))
    .flatMap((set) => module.sources(set).named(name));
  const neighbours = disk
    .list(dirname(path))
    .files.filter((file) => /\.(kt|java)$/.test(file))
    .map((file) => join(dirname(path), file))
    .filter((file) => {
      const text = disk.skimOnce(file);
      return file !== path && text.includes(name) && shapeOf(text, file, name);
    });
  const isInThatPackage = (file: string): boolean =>
    dirname(file) === dirname(path) || readHeader(disk, file).package === packageOf(className);
  return [...new Set([...namesakes, ...neighbours])].filter((file) => file !== path && isInThatPackage(file));
}

/** The module's files other than `path` that have the layout's name, or that of its binding class. */
export function layoutClashes({ project: { disk }, module, sourceSet, viewBinding }: Target, path: string): string[] {
  // `step_2` and `step2` have one binding class.
  const keyOf = (file: string): string => (viewBinding.value ? file.replace(/_(?=\d)/g, '') : file);
  const roots = module
    .buildsWith(sourceSet)
    .filter((set) => !isTestSet(set))
    .flatMap(({ resRoots }) => resRoots);
  const layouts = disk.derived(`layouts ${module.path}`, () => {
    const folders = roots.flatMap((root) =>
      disk
        .list(root)
        .dirs.filter(isLayoutFolder)
        .map((name) => join(root, name)),
    );
    return folders.flatMap((dir) => disk.list(dir).files.map((file) => ({ dir, file, key: keyOf(file) })));
  });
  const key = keyOf(basename(path));
  const namesakes = layouts.filter((each) => each.key === key).map(({ dir, file }) => join(dir, file));
  const aliases = roots.flatMap((root) => findLayoutAliases(disk, root, basename(path, '.xml')));
  return [...namesakes, ...aliases].filter((file) => file !== path);
}

/** An existing file or folder on the way to `path` whose name differs only in case. macOS and Windows cannot hold both. */
export function caseClash(disk: Disk, top: string, path: string): string | undefined {
  let dir = top;
  const steps = path.startsWith(top + sep) ? path.slice(top.length + 1) : relative(top, path);
  for (const segment of steps.split(sep)) {
    const spellings = disk.derived(`spellings ${dir}`, () => {
      const { files, dirs } = disk.list(dir);
      return {
        exact: new Set([...files, ...dirs]),
        byLowerCase: new Map([...files, ...dirs].map((name) => [name.toLowerCase(), name])),
      };
    });
    if (segment !== '..' && !spellings.exact.has(segment)) {
      const other = spellings.byLowerCase.get(segment.toLowerCase());
      return other && join(dir, other);
    }
    dir = dir + sep + segment;
  }
  return undefined;
}

/** With a folder `Base`, there can be no `base` beside it, so the package `x.base` becomes `x.Base`. */
export function spelledAsOnDisk({ project: { disk }, sourceRoot }: Target, name: string): string {
  const dir = packageDir(sourceRoot, name);
  const other = caseClash(disk, dirname(dir), dir);
  return other !== undefined && disk.isDir(other) ? `${packageOf(name)}.${basename(other)}` : name;
}

/** Files with the resource's name and qualifiers in the source set, which the build takes for duplicates. */
export function resourceClashes({ project: { disk }, sourceSet }: Target, path: string): string[] {
  const nameOf = (file: string): string | undefined => file.split('.')[0];
  const folders = sourceSet.resRoots.map((root) => join(root, basename(dirname(path))));
  // The name of a file of values means nothing.
  if (/^values(-|$)/.test(basename(dirname(path)))) return [];
  return folders
    .flatMap((dir) => disk.list(dir).files.map((file) => join(dir, file)))
    .filter((file) => file !== path && nameOf(basename(file)) === nameOf(basename(path)));
}
