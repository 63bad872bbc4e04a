/** Says where two observations first differ. A full diff of them would bury that. */
export function firstDifference(
  shim: unknown,
  original: unknown,
  path: string,
): string | undefined {
  if (shim === original) return undefined;
  if (!isBranch(shim) || !isBranch(original)) {
    return `At ${path}\n  shim:     ${preview(shim)}\n  original: ${preview(original)}`;
  }
  // A property is a pair of its label and its value.
  const isProperty = Array.isArray(original) && typeof original[0] === 'string';
  for (const key of new Set([...Object.keys(original), ...Object.keys(shim)])) {
    const step = isProperty
      ? ` > ${original[0].split(' ')[0]}`
      : Array.isArray(original)
        ? ''
        : `.${key}`;
    const difference = firstDifference(shim[key], original[key], path + step);
    if (difference) return difference;
  }
  return undefined;
}

function isBranch(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function preview(value: unknown): string {
  return String(JSON.stringify(value)).slice(0, 2000);
}
