import { dirname, extname, join } from 'node:path';
import { packageOf, simpleNameOf } from '../source/header';
import { packageDir, type SourceRoot } from '../android/source-roots';
import { sourceRootFor, type Target } from '../android/target';
import { realPath } from '../base/files/disk';
import { isWithin, resolveBelow } from '../base/files/paths';
import { Refusal } from '../base/problems';
import { segmentFault } from '../screen/packages';
import { classExtension, type FileEntry } from './descriptor';
import type { Language } from '../base/public-types';

export interface Destination {
  path: string;
  extension: string;
  className?: string;
  layout?: string;
  /** Below `res`, such as `menu/login.xml`. */
  resource?: string;
  /** The source or resource root that the build gives it. A `path` has none. */
  root?: string;
}

function unsafe(destination: string, cause: string, descriptorPath: string): Refusal {
  return new Refusal(
    'unsafe-path',
    `The set would write "${destination}", but ${cause}.`,
    'Correct that destination, or the name or value that goes into it.',
    { path: descriptorPath },
  );
}

const RESOURCE_TYPES =
  'anim animator color drawable font interpolator layout menu mipmap navigation raw transition values xml'.split(' ');
const RESOURCE = /^(([a-z]+)(?:-[\w+]+)*)\/([a-z][a-z0-9_]*)(?:\.[a-z0-9]+)*$/;

function resourceDestination({ resRoot }: Target, resource: string, descriptorPath: string): Destination {
  const [, folder, type = '', name = ''] = RESOURCE.exec(resource) ?? [];
  if (!RESOURCE_TYPES.includes(type) || segmentFault(name))
    throw unsafe(resource, 'a resource needs a type and a name in lower case, as in menu/login.xml', descriptorPath);
  const layout = folder === 'layout' ? name : undefined;
  return { path: join(resRoot, resource), extension: extname(resource), resource, layout, root: resRoot };
}

function classRoot(
  target: Target,
  { role, gradleModule }: FileEntry,
  language: Language,
  descriptorPath: string,
): SourceRoot {
  const { module, sourceSet } = target;
  if (gradleModule !== undefined) {
    const other = target.project.modules.find(({ path }) => path === gradleModule);
    if (!other) throw unsafe(gradleModule, 'the project has no such Gradle module', descriptorPath);
    return sourceRootFor({ ...target, module: other }, language, other.main);
  }
  if (role === 'test') return sourceRootFor(target, language, module.unitTestsOf(sourceSet));
  return sourceRootFor(target, language, role === 'base' ? module.main : sourceSet);
}

/** Where an entry goes. `rendered` is its `class`, `layout`, `resource` or `path` with the variables filled in. */
export function destinationOf(target: Target, entry: FileEntry, rendered: string, descriptorPath: string): Destination {
  if (entry.class !== undefined) {
    const fault = rendered.split('.').map(segmentFault).find(Boolean);
    if (fault) throw unsafe(rendered, fault, descriptorPath);
    const extension = classExtension(entry) ?? '';
    const root = classRoot(target, entry, extension === '.kt' ? 'kotlin' : 'java', descriptorPath);
    return {
      path: join(packageDir(root, packageOf(rendered)), simpleNameOf(rendered) + extension),
      extension,
      className: rendered,
      root: root.dir,
    };
  }
  if (entry.layout !== undefined) {
    if (!/^[a-z][a-z0-9_]*$/.test(rendered) || segmentFault(rendered))
      throw unsafe(rendered, 'that is no valid layout name', descriptorPath);
    return {
      path: join(target.resRoot, 'layout', `${rendered}.xml`),
      extension: '.xml',
      layout: rendered,
      root: target.resRoot,
    };
  }
  if (entry.resource !== undefined) return resourceDestination(target, rendered, descriptorPath);
  const path = pathBelowRoot(target, rendered, descriptorPath);
  return { path, extension: extname(path) };
}

export function pathBelowRoot({ project }: Target, rendered: string, descriptorPath: string): string {
  const path = resolveBelow(project.root, rendered);
  if (path === undefined)
    throw unsafe(rendered, 'a path must stay below the project root and be valid on every system', descriptorPath);
  return path;
}

/**
 * Keeps a set that the user may not have written inside the project and the roots that its build declares, symlinks
 * followed, and out of git's own files.
 */
export function confine(
  { project, module }: Target,
  { path, root }: Pick<Destination, 'path' | 'root'>,
  descriptorPath: string,
): void {
  const real = project.disk.isFile(path)
    ? realPath(path)
    : join(
        project.disk.derived(`real ${dirname(path)}`, () => realPath(dirname(path))),
        'file',
      );
  const home = [project.root, module.dir, ...(root !== undefined && !isWithin(project.root, root) ? [root] : [])]
    .map((dir) => project.disk.derived(`real ${dir}`, () => realPath(dir)))
    .find((dir) => isWithin(dir, real));
  if (home === undefined) throw unsafe(path, 'a symlink leads it out of the project', descriptorPath);
  if ([real.slice(home.length), path.slice(project.root.length)].some((rest) => /[\\/]\.git([\\/]|$)/i.test(rest)))
    throw unsafe(path, 'that belongs to git', descriptorPath);
}
