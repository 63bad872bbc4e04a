const BUILT_INS = [Object, Function, Array, Date, RegExp, Map, Set, String, Number, Promise];
const ERRORS = [Error, TypeError, RangeError, SyntaxError, globalThis.AggregateError].filter(
  Boolean,
);

/**
 * Labels for the language's own objects, and for each object of `library` by its path from the
 * exports. Two libraries of one shape get the same labels, so identity can be compared.
 */
export function landmarksOf(library: unknown): Map<unknown, string> {
  const landmarks = new Map<unknown, string>([[globalThis, 'globalThis']]);
  for (const type of [...BUILT_INS, ...ERRORS]) {
    landmarks.set(type, type.name).set(type.prototype, `${type.name}.prototype`);
  }

  const queue: [unknown, string][] = [[library, 'exports']];
  for (const [value, path] of queue) {
    // Arrays hold a library's changing state, which a case must be able to look into.
    if (Object(value) !== value || Array.isArray(value) || landmarks.has(value)) continue;
    landmarks.set(value, path);
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
      const isReexport = value === library && property.get;
      queue.push([
        isReexport ? Reflect.get(value as object, key) : property.value,
        `${path}.${key}`,
      ]);
    }
    queue.push([Object.getPrototypeOf(value), `${path}.__proto__`]);
  }
  return landmarks;
}
