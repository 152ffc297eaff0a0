import type { Stats } from 'node:fs';
import { dirname } from 'node:path';
import fs from '../base/files/fs-extra';
import { readBytes, realPath, sameBytes } from '../base/files/disk';
import { causeOf, codeOf, succeeds } from '../base/files/errors';
import { Refusal } from '../base/problems';
import { writes, type Plan, type PlannedChange } from '../plan/change';
import { removeIfUnused } from './journal';
import type { Lock } from './lock';
import { renamePatiently, unlinkPatiently } from './patience';

interface Staged extends PlannedChange {
  /** The file that is really written: a symlink's target, so that the link stays. */
  file: string;
  draft: string;
  backup: string;
}

class OutOfDate extends Error {
  override message = 'another program changed it meanwhile';
}

const REMEDIES: Record<string, string> = {
  ENOSPC: 'Free some disk space',
  EDQUOT: 'Free some disk space',
  EEXIST: 'Move away what is in its place',
  ENOTDIR: 'Move away the file that is where a folder must go',
  ENAMETOOLONG: 'Use a shorter name or package',
};

export function writeFailure(path: string, failure: unknown, isUndone = true): Refusal {
  const remedy = REMEDIES[codeOf(failure) ?? ''] ?? 'Make sure that the path is writable and not in use';
  const outcome = isUndone ? 'Nothing was changed.' : 'Undoing the run failed too, so part of it remains.';
  return new Refusal(
    'write-failed',
    `Cannot write it: ${causeOf(failure)}. ${outcome}`,
    `${remedy}, then run again${isUndone ? '' : ': the same command finishes the job and tidies up'}.`,
    { path },
  );
}

/** Some file systems have one mode for all files, and refuse any chmod. */
function setMode(path: string, mode: number): void {
  try {
    fs.chmodSync(path, mode);
  } catch (failure) {
    const refusals = process.getuid?.() === 0 ? ['ENOSYS'] : ['ENOSYS', 'EINVAL', 'EPERM'];
    if (!refusals.includes(codeOf(failure) ?? '')) throw failure;
  }
}

function copyOwnerAndMode({ uid, gid, mode }: Stats, path: string): void {
  const now = fs.statSync(path);
  // Only root can give a file away, but a member of its group can keep that.
  if ((now.uid !== uid || now.gid !== gid) && !succeeds(() => fs.chownSync(path, uid, gid)))
    succeeds(() => fs.chownSync(path, now.uid, gid));
  if (now.mode !== mode) setMode(path, mode);
}

function requireContent(path: string, expected: Buffer | undefined): void {
  const isAsExpected = expected ? sameBytes(expected, readBytes(path)) : !fs.lstatSync(path, { throwIfNoEntry: false });
  if (isAsExpected) return;
  // Planning takes these for no file, so planning again would not help.
  if (!expected && !readBytes(path)) throw new Error('a broken link or a special file is in its place');
  throw new OutOfDate();
}

/** Writes a plan whole or not at all: every file is first written aside, and only then renamed into place. */
export class Transaction {
  private readonly undoSteps: (() => void)[] = [];
  private current: string;

  constructor(private readonly lock: Lock) {
    this.current = lock.path;
  }

  /** False when the project turned out to differ from what the plan saw, so that it must be made again. */
  run(plan: Plan): boolean {
    try {
      this.write(plan);
      return true;
    } catch (failure) {
      // Without the lock nothing may be undone: another run may have built on it.
      if (this.lock.isLost()) {
        succeeds(() => this.lock.sweep());
        return false;
      }
      const isUndone = this.rollBack();
      if (!isUndone) this.lock.abandon();
      if (failure instanceof OutOfDate && isUndone) return false;
      throw failure instanceof Refusal && isUndone ? failure : writeFailure(this.current, failure, isUndone);
    }
  }

  /** It stops at a step that fails twice. What is left is then a state that a kill could have left too. */
  private rollBack(): boolean {
    return [...this.undoSteps.toReversed(), () => this.lock.sweep()].every((undo) => succeeds(undo) || succeeds(undo));
  }

  private turnTo(path: string): void {
    this.current = path;
    this.lock.touch();
  }

  private write({ changes, emptiedDirs = [] }: Plan): void {
    // The build's files go first: after a kill, the imports of the new code would pass for a sign of the dependency.
    const ordered = changes.filter(writes).sort((a, b) => Number(b.role === 'gradle') - Number(a.role === 'gradle'));
    const staged = ordered.map((change): Staged => {
      const file = change.before && change.after ? realPath(change.path) : change.path;
      const dir = dirname(file);
      return { ...change, file, draft: this.lock.scratchPath(dir), backup: this.lock.scratchPath(dir) };
    });
    const scratchDirs = [...new Set(staged.map(({ file }) => dirname(file)))];
    const newDirs = this.missingDirs(scratchDirs);
    this.turnTo(this.lock.path);
    this.lock.record({ scratchDirs, looseDirs: [...newDirs.toReversed(), ...emptiedDirs] });

    for (const dir of newDirs) {
      this.turnTo(dir);
      fs.ensureDirSync(dir);
    }
    for (const each of staged) this.stage(each);
    for (const each of staged) this.commit(each);
    for (const each of staged) if (each.before) this.discardBackup(each, each.before);
    for (const dir of emptiedDirs) this.removeDir(dir);
  }

  /** Shallowest first. */
  private missingDirs(dirs: string[]): string[] {
    const seen = new Set<string>();
    const missing: string[] = [];
    const add = (dir: string): void => {
      if (seen.has(dir)) return;
      seen.add(dir);
      this.turnTo(dir);
      if (fs.statSync(dir, { throwIfNoEntry: false })) return;
      add(dirname(dir));
      missing.push(dir);
    };
    dirs.forEach(add);
    return missing;
  }

  private stage({ path, before, after, file, draft, backup }: Staged): void {
    this.turnTo(path);
    if (!before) return fs.writeFileSync(draft, after ?? '', { flag: 'wx' });
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats) throw new OutOfDate();
    // A rename would replace a read-only file without complaint.
    if ((stats.mode & 0o222) === 0) throw new Error('the file is read-only');
    fs.accessSync(file, fs.constants.W_OK);
    if (!after) return;
    // Only a file that replaces the user's must reach the disk before it is renamed.
    fs.writeFileSync(draft, after, { flag: 'wx', flush: true, mode: stats.mode });
    copyOwnerAndMode(stats, draft);
    // A second name for the old file lets it come back without needing disk space. Some file systems have no links.
    if (succeeds(() => fs.linkSync(file, backup))) return;
    fs.writeFileSync(backup, before, { flag: 'wx', mode: stats.mode });
    copyOwnerAndMode(stats, backup);
  }

  private commit({ path, before, after, file, draft, backup }: Staged): void {
    this.turnTo(path);
    const requireOld = (): void => requireContent(file, before);
    const requireNew = (): void => requireContent(file, after);
    if (after) renamePatiently(draft, file, requireOld);
    else renamePatiently(file, backup, requireOld);
    this.undoSteps.push(() => {
      if (before) return renamePatiently(backup, file, requireNew);
      unlinkPatiently(file, requireNew);
    });
  }

  private discardBackup({ path, backup }: Staged, content: Buffer): void {
    this.turnTo(path);
    const stats = fs.lstatSync(backup);
    const link = stats.isSymbolicLink() ? fs.readlinkSync(backup) : undefined;
    unlinkPatiently(backup);
    this.undoSteps.push(() => {
      if (link !== undefined) return fs.symlinkSync(link, backup);
      fs.writeFileSync(backup, content, { flush: true, mode: stats.mode });
      copyOwnerAndMode(stats, backup);
    });
  }

  private removeDir(dir: string): void {
    this.turnTo(dir);
    const stats = fs.statSync(dir, { throwIfNoEntry: false });
    if (!stats || !removeIfUnused(dir)) return;
    this.undoSteps.push(() => {
      fs.ensureDirSync(dir, stats.mode);
      copyOwnerAndMode(stats, dir);
    });
  }
}
