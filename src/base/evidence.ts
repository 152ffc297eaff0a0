/** Where a fact was read. */
export interface Evidence {
  path: string;
  line?: number;
}

export interface Fact<T> {
  value: T;
  evidence?: Evidence;
}

/** The most frequent value; the earliest wins a tie. */
export function majority<T>(facts: Fact<T>[]): Fact<T> | undefined {
  const votes = new Map<T, number>();
  for (const { value } of facts) votes.set(value, (votes.get(value) ?? 0) + 1);
  const most = Math.max(...votes.values());
  return facts.find(({ value }) => votes.get(value) === most);
}
