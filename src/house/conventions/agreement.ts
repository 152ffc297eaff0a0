import { majority, type Fact } from '../../base/evidence';

const FEWEST_VOTES = 2;

/** The value that at least two of the files agree on, and more than half of them. Thin or split evidence gives none. */
export function agreed<T>(votes: Fact<T>[], voters = votes.length): Fact<T> | undefined {
  const winner = majority(votes);
  const count = votes.filter(({ value }) => value === winner?.value).length;
  return count >= FEWEST_VOTES && count * 2 > voters ? winner : undefined;
}

/** At most `limit` of the items, evenly spread, so that one folder does not decide. */
export function spread<T>(items: T[], limit: number): T[] {
  const step = Math.max(1, items.length / limit);
  return Array.from({ length: Math.min(items.length, limit) }, (_, at) => items[Math.floor(at * step)] as T);
}
