/**
 * Exports in the shape that TypeScript's `export *` gave berrors: `__esModule`, then getters.
 * Each reads its module anew, so a stub on `berrors/helpers` shows here too. `second` wins.
 */
export function reexport<First extends object, Second extends object>(
  first: First,
  second: Second,
): First & Second {
  const exported = Object.defineProperty({}, '__esModule', { value: true });
  for (const name of Object.keys({ ...first, ...second })) {
    const source = name in second ? second : first;
    Object.defineProperty(exported, name, {
      enumerable: true,
      get: function () {
        return Reflect.get(source, name);
      },
    });
  }
  return exported as First & Second;
}
