import { basename, dirname } from 'node:path';
import type { Target } from '../android/target';
import { realPath, type Disk } from '../base/files/disk';
import { ancestors, isWithin } from '../base/files/paths';
import { Refusal, error } from '../base/problems';
import { classesInApp, layoutsInApp, type Namesake } from '../screen/app-clashes';
import { caseClash, classClashes, layoutClashes, resourceClashes } from '../screen/clashes';
import { isAsGenerated } from '../templates/compare';
import type { RenderedFile } from '../templates/rendered';
import type { Header } from '../templates/variables';
import type { Role } from '../base/public-types';
import { mergePlans, type Plan, type PlannedChange } from './change';
import { isSkipped, settle, type ConflictPolicy } from './conflicts';

const ANOTHER_NAME = 'Use another name, or rename or delete that file.';

const only = (change: PlannedChange): Plan => ({ changes: [change], problems: [] });

/** --force does not settle these: it would have to delete a file that the screen does not replace. */
function clash(role: Role, path: string, message: string, solution = ANOTHER_NAME): Plan {
  return {
    changes: [{ action: 'conflict', role, path }],
    problems: [error('name-clash', message, solution, { path })],
  };
}

/** For what goes in `.scaffold`, which a checkout may have as a link to anywhere. */
export function requireInside(root: string, path: string): void {
  if (isWithin(realPath(root), realPath(path))) return;
  const solution = 'Replace the link with a folder, or run this where the link leads.';
  throw new Refusal('unsafe-path', 'A symlink leads it out of the project.', solution, { path });
}

export function requireRoomFor(disk: Disk, path: string): void {
  const parent = dirname(path);
  const obstacle = disk.isDir(path)
    ? path
    : disk.derived(`nearest to ${parent}`, () => ancestors(parent).find((dir) => disk.isDir(dir) || disk.isFile(dir)));
  if (obstacle === undefined || (obstacle !== path && disk.isDir(obstacle))) return;
  const cause = obstacle === path ? 'A folder is where a file must go.' : 'A file is where a folder must go.';
  throw new Refusal('write-failed', cause, 'Move it away, or use another name.', { path: obstacle });
}

function namesakesInModule(target: Target, { role, path, className, layout, resource }: RenderedFile): string[] {
  if (className !== undefined) return classClashes(target, className, path, role === 'test');
  if (layout !== undefined) return layoutClashes(target, path);
  return resource === undefined ? [] : resourceClashes(target, path);
}

function namesakesInApp(target: Target, { role, className, layout }: RenderedFile): Namesake[] {
  // Tests are not packaged.
  if (className !== undefined) return role === 'test' ? [] : classesInApp(target, className);
  return layout === undefined ? [] : layoutsInApp(target, layout);
}

/** A file that is created once is in another Gradle module already. The screen can use it only if it can see it. */
function planSharedFile(
  { project, module }: Target,
  { role, className, layout }: RenderedFile,
  namesake: Namesake,
): Plan {
  if ([...project.visibleFrom(module)].includes(namesake.module))
    return only({ action: 'keep', role, path: namesake.path });
  const message = `${className ?? layout} is in ${namesake.module.path}, which ends up in one app with ${module.path}, and an app cannot have it twice.`;
  const solution = `Give ${module.path} a package of its own with --base-package, or move the base classes to a Gradle module that both depend on.`;
  return clash(role, namesake.path, message, solution);
}

function planNewFile(target: Target, file: RenderedFile, after: Buffer, policy: ConflictPolicy): Plan {
  const { role, path, className, layout, once } = file;
  const [own] = namesakesInModule(target, file);
  if (own !== undefined && once) return only({ action: 'keep', role, path: own });
  const [other] = namesakesInApp(target, file);
  if (other && once) return planSharedFile(target, file, other);
  const namesake = own ?? other?.path;
  if (namesake === undefined) return only({ action: 'create', role, path, after });
  if (isSkipped(policy, target.project.root, namesake)) return only({ action: 'skip', role, path: namesake });
  const resource = layout === undefined ? `resource ${file.resource}` : `layout ${layout}`;
  const message =
    className === undefined ? `The name of the ${resource} is taken.` : `The class ${className} exists already.`;
  return clash(role, namesake, message);
}

function planFile(target: Target, file: RenderedFile, header: Header, policy: ConflictPolicy): Plan {
  const { disk, root } = target.project;
  const { role, path } = file;
  // The settings may spell the Gradle module's own folder in another case, where the disk lets them.
  const otherCase = caseClash(disk, isWithin(target.module.dir, path) ? target.module.dir : root, path);
  if (otherCase !== undefined)
    return clash(
      role,
      otherCase,
      `Its name differs only in case from the one needed for ${basename(path)}, and macOS and Windows cannot keep both.`,
    );

  const before = disk.bytes(path);
  const after = Buffer.from(file.text(header));
  if (before) {
    const isSame = before.equals(after) || isAsGenerated(disk.skim(path), file, file.once ? '' : header.description);
    if (isSame || file.once) return only({ action: isSame ? 'identical' : 'keep', role, path });
    return settle({ role, path, before, after }, policy, root);
  }
  requireRoomFor(disk, path);
  return planNewFile(target, file, after, policy);
}

export interface FilesPlan extends Plan {
  /** The change of each file. A file that several screens share has one for all. */
  changeOf: Map<RenderedFile, PlannedChange>;
}

/** The paths of a run, of which no two may differ only in case, and none may be the folder of another. */
class Claims {
  private readonly files = new Map<string, RenderedFile>();
  private readonly folders = new Map<string, string>();

  holderOf(path: string): RenderedFile | undefined {
    return this.files.get(path.toLowerCase());
  }

  claim(file: RenderedFile): boolean {
    const key = file.path.toLowerCase();
    const isFree = !this.files.has(key) && !this.folders.has(key) && this.claimFolder(dirname(file.path));
    if (isFree) this.files.set(key, file);
    return isFree;
  }

  private claimFolder(dir: string): boolean {
    const key = dir.toLowerCase();
    if (this.folders.has(key)) return this.folders.get(key) === dir;
    this.folders.set(key, dir);
    return !this.files.has(key) && this.claimFolder(dirname(dir));
  }
}

export function planFiles(target: Target, files: RenderedFile[], header: Header, policy: ConflictPolicy): FilesPlan {
  const claims = new Claims();
  const changeOf = new Map<RenderedFile, PlannedChange>();
  const plans = files.flatMap((file) => {
    const earlier = claims.holderOf(file.path);
    if (earlier?.path === file.path && (file.once || earlier.text(header) === file.text(header))) {
      changeOf.set(file, changeOf.get(earlier) as PlannedChange);
      return [];
    }
    const message = 'Two files or folders of this run need the same name, or names that differ only in case.';
    const plan = claims.claim(file)
      ? planFile(target, file, header, policy)
      : clash(file.role, file.path, message, 'Give each screen, package and destination a distinct name.');
    changeOf.set(file, plan.changes[0] as PlannedChange);
    return plan;
  });
  return { ...mergePlans(plans), changeOf };
}
