import { basename, dirname, join, relative, sep } from 'node:path';
import type { GradleModule } from '../android/gradle-module';
import { clearDefault } from '../android/select-module';
import { isTestSet } from '../android/source-sets';
import { packageOf, readHeader, simpleNameOf } from '../source/header';
import { shapeOf } from '../source/shape';
import type { Target } from '../android/target';
import type { Disk } from '../base/files/disk';

/** The Gradle modules whose classes and resources end up in one app with the target's. */
function mergedModules({ project, module }: Target): GradleModule[] {
  return project.disk.derived(`merged with ${module.path}`, () => {
    const app = module.kind?.value === 'application' ? undefined : clearDefault(project);
    const users = app && project.dependenciesOf(app).includes(module) ? [app] : [];
    return [...project.dependenciesOf(module), ...users];
  });
}

/** Only the usual folders are tried, since reading each module's build script would slow a large project. */
function mergedFolders(target: Target, path: string): string[] {
  const { disk } = target.project;
  return disk.derived(`merged ${path} of ${target.module.path}`, () => {
    const tail = join(sep, 'src/main', path);
    return mergedModules(target)
      .map(({ dir }) => dir + tail)
      .filter((dir) => disk.isDir(dir));
  });
}

/** The class in another Gradle module of the same app, which could then not be packaged. */
export function mergedClassClashes(target: Target, className: string): string[] {
  // The screens of a run share the parent package, so the modules are tried once for all of them.
  const segments = className.split('.');
  const [parent, rest] = [segments.slice(0, -2).join('/'), segments.slice(-2).join('/')];
  return ['java', 'kotlin']
    .flatMap((root) => mergedFolders(target, `${root}/${parent}`))
    .flatMap((dir) => ['.java', '.kt'].map((extension) => join(dir, rest + extension)))
    .filter((file) => target.project.disk.isFile(file));
}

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

/** Layouts other than `path` with its name, or that of its binding class, in any resource root or qualifier. */
export function layoutClashes(target: Target, path: string): string[] {
  const {
    project: { disk },
    module,
    sourceSet,
    viewBinding,
  } = target;
  const keyOf = (file: string): string => (viewBinding.value ? file.replace(/_(?=\d)/g, '') : file);
  const own = disk.derived(`layouts ${module.path}`, () => {
    const folders = module
      .buildsWith(sourceSet)
      .flatMap((set) => set.resRoots)
      .flatMap((root) =>
        disk
          .list(root)
          .dirs.filter((name) => /^layout(-|$)/.test(name))
          .map((name) => join(root, name)),
      );
    return folders.flatMap((dir) => disk.list(dir).files.map((file) => ({ dir, file, key: keyOf(file) })));
  });
  const name = basename(path);
  const key = keyOf(name);
  const merged = mergedFolders(target, 'res/layout');
  return [
    ...own.filter((each) => each.key === key).map(({ dir, file }) => join(dir, file)),
    ...merged.map((dir) => join(dir, name)).filter((file) => disk.isFile(file)),
  ].filter((file) => file !== path);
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
