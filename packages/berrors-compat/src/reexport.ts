/** Exports in the shape that TypeScript's `export *` gave berrors: `__esModule`, then getters. */
export function reexport<Api extends object>(api: Api): Api {
  const exported = Object.defineProperty({}, '__esModule', { value: true });
  for (const [name, value] of Object.entries(api)) {
    Object.defineProperty(exported, name, {
      enumerable: true,
      get: function () {
        return value;
      },
    });
  }
  return exported as Api;
}
