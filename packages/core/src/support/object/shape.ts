/** An object whose properties are not known in advance. */
export type Fields = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function hasOwn(object: unknown, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** True for errors of other realms too, and for old-style subclasses that only inherit from Error. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

// A proxy can invent prototypes without end.
const MAX_PROTOTYPES = 100;

/** What `value` inherits from, nearest first. */
export function prototypesOf(value: unknown): object[] {
  const prototypes: object[] = [];
  let next: object | null = Object.getPrototypeOf(value);
  for (; next && prototypes.length < MAX_PROTOTYPES; next = Object.getPrototypeOf(next))
    prototypes.push(next);
  return prototypes;
}
