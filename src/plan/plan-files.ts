import { basename, dirname } from 'node:path';
import type { Target } from '../android/target';
import type { Disk } from '../base/files/disk';
import { ancestors } from '../base/files/paths';
import { Refusal, error } from '../base/problems';
import { caseClash, classClashes, layoutClashes, mergedClassClashes } from '../screen/clashes';
import { isAsGenerated } from '../templates/compare';
import type { RenderedFile } from '../templates/render';
import type { Header } from '../templates/variables';
import type { Role } from '../base/public-types';
import { mergePlans, type Plan, type PlannedChange } from './change';
import { isSkipped, settle, type ConflictPolicy } from './conflicts';

const only = (change: PlannedChange): Plan => ({ changes: [change], problems: [] });

/** --force does not settle these: it would have to delete a file that the screen does not replace. */
function clash(role: Role, path: string, message: string): Plan {
  return {
    changes: [{ action: 'conflict', role, path }],
    problems: [error('name-clash', message, 'Use another name, or rename or delete that file.', { path })],
  };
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

function namesakesOf(target: Target, { role, path, className, layout, once }: RenderedFile): string[] {
  if (className === undefined) return layout === undefined ? [] : layoutClashes(target, path);
  // Tests are not packaged, and bases have been looked for in the other Gradle modules already.
  const merged = once || role === 'test' ? [] : mergedClassClashes(target, className);
  return [...classClashes(target, className, path, role === 'test'), ...merged];
}

function planFile(target: Target, file: RenderedFile, header: Header, policy: ConflictPolicy): Plan {
  const { disk, root } = target.project;
  const { role, path, className, layout } = file;
  const otherCase = caseClash(disk, root, path);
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
  const [namesake] = namesakesOf(target, file);
  if (namesake === undefined) return only({ action: 'create', role, path, after });
  if (file.once || isSkipped(policy, root, namesake))
    return only({ action: file.once ? 'keep' : 'skip', role, path: namesake });
  return clash(
    role,
    namesake,
    className === undefined ? `The name of the layout ${layout} is taken.` : `The class ${className} exists already.`,
  );
}

/** One change a file. A file that several screens share is planned once. */
export function planFiles(target: Target, files: RenderedFile[], header: Header, policy: ConflictPolicy): Plan {
  const planned = new Map<string, RenderedFile>();
  const folders = new Map<string, string>();
  const claimFolder = (dir: string): boolean => {
    const key = dir.toLowerCase();
    if (folders.has(key)) return folders.get(key) === dir;
    folders.set(key, dir);
    return !planned.has(key) && claimFolder(dirname(dir));
  };
  const plans = files.flatMap((file) => {
    const earlier = planned.get(file.path.toLowerCase());
    if (!earlier && !folders.has(file.path.toLowerCase()) && claimFolder(dirname(file.path))) {
      planned.set(file.path.toLowerCase(), file);
      return planFile(target, file, header, policy);
    }
    if (earlier?.path === file.path && (file.once || earlier.text(header) === file.text(header))) return [];
    const problem = error(
      'name-clash',
      'Two files or folders of this run need the same name, or names that differ only in case.',
      'Give each screen, package and destination a distinct name.',
      { path: file.path },
    );
    return { changes: [{ action: 'conflict' as const, role: file.role, path: file.path }], problems: [problem] };
  });
  return mergePlans(plans);
}
