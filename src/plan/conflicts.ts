import { portablePath } from '../base/files/paths';
import { hashOf } from '../base/hash';
import { error } from '../base/problems';
import type { Decision } from '../base/public-types';
import type { Plan, PlannedChange } from './change';

export interface ConflictPolicy {
  force?: boolean;
  skipExisting?: boolean;
  decisions?: Decision[];
}

const FINGERPRINT_LENGTH = 16;

export function isSkipped(policy: ConflictPolicy, root: string, path: string): boolean {
  return (
    policy.skipExisting === true ||
    (policy.decisions ?? []).some(
      (decision) => decision.action === 'skip' && decision.path === portablePath(root, path),
    )
  );
}

/** Settles a file that exists with other content. */
export function settle(
  change: Omit<PlannedChange, 'action'> & { before: Buffer },
  policy: ConflictPolicy,
  root: string,
): Plan {
  const { path } = change;
  if (isSkipped(policy, root, path)) return { changes: [{ ...change, action: 'skip' }], problems: [] };
  const fingerprint = hashOf(change.before, FINGERPRINT_LENGTH);
  const isAgreed = (decision: Decision): boolean =>
    decision.path === portablePath(root, path) && decision.fingerprint === fingerprint;
  if (policy.force || policy.decisions?.some(isAgreed))
    return { changes: [{ ...change, action: 'overwrite' }], problems: [] };
  const solution =
    'See the difference with --diff, then pass --force to overwrite or --skip-existing to keep it. Or use another name.';
  return {
    changes: [{ ...change, action: 'conflict', fingerprint }],
    problems: [error('conflict', 'The file exists with other content.', solution, { path })],
  };
}
