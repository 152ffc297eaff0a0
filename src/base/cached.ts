/** Enough for the manifest to outlast the layouts of the screens that are compared. */
const RECENT = 24;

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

/** The last few answers, each by a long text and a short key. */
export class Recent<Value> {
  private answers: { text: string; key: string; value: Value }[] = [];

  get(text: string, key: string, compute: () => Value): Value {
    const known = this.answers.find((each) => each.key === key && each.text === text);
    if (known) return known.value;
    const value = compute();
    this.answers = [{ text, key, value }, ...this.answers.slice(0, RECENT - 1)];
    return value;
  }
}

/** `read`, which remembers its last few answers. One edit looks at the same text several times. */
export function rememberingRecent<Value>(read: (text: string, path: string) => Value): typeof read {
  const recent = new Recent<Value>();
  return (text, path) => recent.get(text, path, () => read(text, path));
}
