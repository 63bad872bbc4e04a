// Turns all that a program can observe of a value into plain data. It runs on every runtime.
import { landmarksOf } from './landmarks';

export interface Lens {
  /** Objects that are shown by a label, and not entered. */
  landmarks: Map<unknown, string>;
  /** Applied to every string, to take the library's own frames out of stacks. */
  clean(text: string): string;
  /** Own keys to pass over. */
  ignore(owner: object, key: PropertyKey): boolean;
}

export function observe(root: unknown, lens: Lens): unknown {
  const ids = new Map<unknown, number>();

  function visit(value: unknown): unknown {
    if (typeof value === 'string') return `'${lens.clean(value)}'`;
    if (Object(value) !== value)
      return Object.is(value, -0) ? '-0' : `${typeof value} ${String(value)}`;
    const known = lens.landmarks.get(value) ?? ids.get(value);
    if (known !== undefined) return `<${known}>`;
    ids.set(value, ids.size);

    const object = value as object;
    return {
      tag: Object.prototype.toString.call(object),
      own: Reflect.ownKeys(object)
        .filter((key) => !lens.ignore(object, key))
        .map((key) => visitProperty(object, key)),
      prototype: visit(Object.getPrototypeOf(object)),
      ...(isErrorLike(object) && visitBehaviour(object)),
    };
  }

  function visitProperty(object: object, key: PropertyKey): unknown {
    const descriptor = descriptorOf(object, key);
    if (!descriptor) return [String(key), 'throws'];
    const { enumerable, configurable, writable, get, set, value } = descriptor;
    const flags = [enumerable && 'enumerable', configurable && 'configurable'];
    const label = [String(key), ...flags, (writable || set) && 'writable']
      .filter(Boolean)
      .join(' ');
    if (!get) return [label, visit(value)];
    // On an instance it is the value that counts: engines differ on whether `stack` is an accessor.
    return [label, isPrototype(object) ? visit([get, set]) : outcome(() => get.call(object))];
  }

  function visitBehaviour(error: object): object {
    const keys = ['name', 'message', 'stack', ...inheritedGetters(error)];
    return {
      reads: keys.map((key) => [key, outcome(() => Reflect.get(error, key))]),
      string: outcome(() => String(error)),
      json: outcome(() => JSON.stringify(JSON.parse(JSON.stringify(error), cleanStrings))),
    };
  }

  function cleanStrings(_key: string, value: unknown): unknown {
    return typeof value === 'string' ? lens.clean(value) : value;
  }

  function outcome(read: () => unknown): unknown {
    let value: unknown;
    try {
      value = read();
    } catch (error) {
      return `throws ${(error as Error).name}`;
    }
    return visit(value);
  }

  return visit(root);
}

const BUILT_INS = landmarksOf(undefined);

// V8 formats a stack for this, which throws if the error's name or message is no text.
function descriptorOf(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  try {
    return Object.getOwnPropertyDescriptor(object, key);
  } catch {
    return undefined;
  }
}

function isPrototype(object: object): boolean {
  return Object.getOwnPropertyDescriptor(object, 'constructor') !== undefined || isBare(object);
}

// A prototype that was made with `Object.create` has no `constructor` to tell it by.
function isBare(object: object): boolean {
  return Object.getOwnPropertyDescriptor(object, 'message')?.get !== undefined;
}

function isErrorLike(object: object): boolean {
  return typeof object === 'object' && 'message' in object && !isPrototype(object);
}

function inheritedGetters(object: object): string[] {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === null || BUILT_INS.has(prototype)) return [];
  const getters = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([key, { get }]) => get && key !== '__proto__')
    .map(([key]) => key);
  return [...getters, ...inheritedGetters(prototype)];
}
