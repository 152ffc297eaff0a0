import { dirname, extname, join } from 'node:path';
import { packageOf, simpleNameOf } from '../source/header';
import { packageDir } from '../android/source-roots';
import { sourceRootFor, type Target } from '../android/target';
import { realPath } from '../base/files/disk';
import { isWithin, resolveBelow } from '../base/files/paths';
import { Refusal } from '../base/problems';
import { segmentFault } from '../screen/packages';
import { classExtension, type FileEntry } from './descriptor';

export interface Destination {
  path: string;
  extension: string;
  className?: string;
  layout?: string;
}

function unsafe(destination: string, cause: string, descriptorPath: string): Refusal {
  return new Refusal(
    'unsafe-path',
    `The set would write "${destination}", but ${cause}.`,
    'Correct that destination, or the name or value that goes into it.',
    { path: descriptorPath },
  );
}

/** Where an entry goes. `rendered` is its `class`, `layout` or `path` with the variables filled in. */
export function destinationOf(target: Target, entry: FileEntry, rendered: string, descriptorPath: string): Destination {
  if (entry.class !== undefined) {
    const fault = rendered.split('.').map(segmentFault).find(Boolean);
    if (fault) throw unsafe(rendered, fault, descriptorPath);
    const extension = classExtension(entry) ?? '';
    const set =
      entry.role === 'test'
        ? target.module.unitTestsOf(target.sourceSet)
        : entry.role === 'base'
          ? target.module.main
          : target.sourceSet;
    const root = sourceRootFor(target, extension === '.kt' ? 'kotlin' : 'java', set);
    return {
      path: join(packageDir(root, packageOf(rendered)), simpleNameOf(rendered) + extension),
      extension,
      className: rendered,
    };
  }
  if (entry.layout !== undefined) {
    if (!/^[a-z][a-z0-9_]*$/.test(rendered) || segmentFault(rendered))
      throw unsafe(rendered, 'that is no valid layout name', descriptorPath);
    return { path: join(target.resRoot, 'layout', `${rendered}.xml`), extension: '.xml', layout: rendered };
  }
  const path = pathBelowRoot(target, rendered, descriptorPath);
  return { path, extension: extname(path) };
}

export function pathBelowRoot({ project }: Target, rendered: string, descriptorPath: string): string {
  const path = resolveBelow(project.root, rendered);
  if (path === undefined)
    throw unsafe(rendered, 'a path must stay below the project root and be valid on every system', descriptorPath);
  return path;
}

/** Keeps a set that the user may not have written inside the project, symlinks followed, and out of git's own files. */
export function confine({ project, module }: Target, path: string, descriptorPath: string): void {
  const real = project.disk.isFile(path)
    ? realPath(path)
    : join(
        project.disk.derived(`real ${dirname(path)}`, () => realPath(dirname(path))),
        'file',
      );
  const home = [project.root, module.dir]
    .map((dir) => project.disk.derived(`real ${dir}`, () => realPath(dir)))
    .find((dir) => isWithin(dir, real));
  if (home === undefined) throw unsafe(path, 'a symlink leads it out of the project', descriptorPath);
  if ([real.slice(home.length), path.slice(project.root.length)].some((rest) => /[\\/]\.git([\\/]|$)/i.test(rest)))
    throw unsafe(path, 'that belongs to git', descriptorPath);
}
