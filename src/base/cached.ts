const RECENT = 8;

/** A Map or a WeakMap. */
interface Cache<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What `cache` holds for the key, computed on first use. */
export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Value;
  const value = compute(key);
  cache.set(key, value);
  return value;
}

/** `read`, which remembers its last few answers. One edit looks at the same text several times. */
export function rememberingRecent<Value>(read: (text: string, path: string) => Value): typeof read {
  let recent: { text: string; path: string; value: Value }[] = [];
  return (text, path) => {
    const known = recent.find((each) => each.path === path && each.text === text);
    if (known) return known.value;
    const value = read(text, path);
    recent = [{ text, path, value }, ...recent.slice(0, RECENT - 1)];
    return value;
  };
}
