/** Runs `run` with `owner[key]` replaced by what `replace` makes of it. */
export function whileReplaced<Owner, Key extends keyof Owner, Result>(
  owner: Owner,
  key: Key,
  replace: (before: Owner[Key]) => Owner[Key],
  run: () => Result,
): Result {
  const before = owner[key];
  owner[key] = replace(before);
  try {
    return run();
  } finally {
    owner[key] = before;
  }
}
