const RECENT = 8;

/** What `cache` holds for the key, computed on first use. */
export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  if (!cache.has(key)) cache.set(key, compute(key));
  return cache.get(key) as Value;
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
