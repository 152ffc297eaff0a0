/** What `cache` holds for the key, computed on first use. */
export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  if (!cache.has(key)) cache.set(key, compute(key));
  return cache.get(key) as Value;
}
