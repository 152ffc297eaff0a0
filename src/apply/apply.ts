import type { Disk } from '../base/files/disk';
import { Refusal } from '../base/problems';
import { writes, type Plan } from '../plan/change';
import { Lock, lockOwners } from './lock';
import { Transaction, writeFailure } from './transaction';

export type Outcome = 'written' | 'busy' | 'out-of-date';

function underLock(root: string, work: (lock: Lock) => Outcome): Outcome {
  const lock = new Lock(root);
  try {
    return lock.acquire() ? work(lock) : 'busy';
  } finally {
    lock.release();
  }
}

/**
 * The only way into the project. It is synchronous from lock to release, so no signal handler and no other call in this
 * process can run in the middle. `disk` is the view that the plan was made from.
 */
export function applyPlan(plan: Plan, root: string, disk: Disk): Outcome {
  try {
    // With nothing to write, the lock is still needed to tidy up after a killed run, or to wait for a live one.
    if (!plan.changes.some(writes) && lockOwners(root).length === 0)
      return disk.hasChanged() ? 'out-of-date' : 'written';
    return underLock(root, (lock) =>
      !disk.hasChanged() && new Transaction(lock).run(plan) ? 'written' : 'out-of-date',
    );
  } catch (failure) {
    throw failure instanceof Refusal ? failure : writeFailure(root, failure);
  }
}
