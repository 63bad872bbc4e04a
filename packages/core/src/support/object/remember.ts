const MAX_ENTRIES = 256;
const MAX_KEY_LENGTH = 1000;

/** `compute` with a cache. Keys can come from outside, so it starts over when it is full. */
export function remember<Value>(compute: (key: string) => Value): (key: string) => Value {
  const cache = new Map<string, Value>();
  return (key) => {
    if (key.length > MAX_KEY_LENGTH) return compute(key);
    let value = cache.get(key);
    if (value === undefined) {
      if (cache.size >= MAX_ENTRIES) cache.clear();
      // A string that was cut from a longer one keeps all of that alive, and a copy does not.
      const copy = key.split('').join('');
      cache.set(copy, (value = compute(copy)));
    }
    return value;
  };
}
