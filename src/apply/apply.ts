import type { Disk } from '../base/files/disk';
import { Refusal } from '../base/problems';
import { writes, type Plan } from '../plan/change';
import { Lock, lockOwners } from './lock';
import { Transaction, writeFailure } from './transaction';

export type Outcome = 'written' | 'busy' | 'out-of-date';

export interface WriteWatcher {
  /** Before each attempt to take the lock. */
  beforeWriting(): void;
  /** The plan was out of date. Nothing is written or locked, and planning starts again. */
  beforePlanningAgain(): void;
}

let watcher: WriteWatcher | undefined;

/** For the owner of the process, which alone may decide what a signal does. */
export function watchWrites(given: WriteWatcher): void {
  watcher = given;
}

function underLock(root: string, work: (lock: Lock) => Outcome): Outcome {
  const lock = new Lock(root);
  try {
    return lock.acquire() ? work(lock) : 'busy';
  } finally {
    lock.release();
  }
}

function attempt(plan: Plan, root: string, disk: Disk): Outcome {
  // With nothing to write, the lock is still needed to tidy up after a killed run, or to wait for a live one.
  if (!plan.changes.some(writes) && lockOwners(root).length === 0) return disk.hasChanged() ? 'out-of-date' : 'written';
  return underLock(root, (lock) => (!disk.hasChanged() && new Transaction(lock).run(plan) ? 'written' : 'out-of-date'));
}

/**
 * The only way into the project. It is synchronous from lock to release, so no signal handler and no other call in this
 * process can run in the middle. `disk` is the view that the plan was made from.
 */
export function applyPlan(plan: Plan, root: string, disk: Disk): Outcome {
  watcher?.beforeWriting();
  try {
    const outcome = attempt(plan, root, disk);
    if (outcome === 'out-of-date') watcher?.beforePlanningAgain();
    return outcome;
  } catch (failure) {
    throw failure instanceof Refusal ? failure : writeFailure(root, failure);
  }
}
