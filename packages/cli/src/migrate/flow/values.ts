import type { NodePath } from '@babel/traverse';
import type { LibraryModule } from '../sources/resolve';
import type { Source } from '../sources/source';

/** A place where a file names a legacy library. */
export interface Import extends LibraryModule {
  source: Source;
  specifier: NodePath;
  /** All that is done with what it gives, in this file and in those that it is handed on to. */
  uses: Use[];
}

/** Something from a library: its exports, or what a dotted `member` path leads to from there. */
export interface LibraryValue {
  origin: Import;
  member: string;
}

/** The exports of a local module that come from a library. */
export type Exports = Map<string, Value>;

export type Value = LibraryValue | Exports;

/** The key for `module.exports = value`, and for `export * from` a library. */
export const WHOLE_MODULE = '*';

export type UseKind =
  | 'construct' // `new VError()`, `wrapf()`
  | 'helper' // `VError.info`, called or not
  | 'class-test' // `instanceof VError`, `toThrow(VError)`
  | 'extend'
  | 'old-style' // `inherits(Sub, VError)`, `VError.call(this)`, `VError.prototype`
  | 'type'
  | 'patch' // `VError.info = ...`
  | 'escape'; // handed to code that can't be followed

export interface Use extends LibraryValue {
  kind: UseKind;
  source: Source;
  /** The expression that stands for the value, such as `mod.WError`. */
  path: NodePath;
}

// What makes an error when it is called, by its path from the exports.
const CONSTRUCTORS: Record<string, RegExp> = {
  verror: /^(?:|WError|SError|MultiError)$/,
  rerror: /^$/,
  zerr: /^$/,
  cannot: /^$/,
  errr: /^(?:newError|fromError)$/,
  error: /^(?:[SW]Error|MultiError|wrapf|errorf|SError\.create|WError\.wrap)$/,
  berrors: /^(?:BError|BErrors\.\w+)$/,
};

export function isConstructor({ origin, member }: LibraryValue): boolean {
  return CONSTRUCTORS[origin.library.name]?.test(member) ?? false;
}

/** What `value.name` is, if that still comes from a library. */
export function memberOf(value: Value, name: string): Value | undefined {
  if (value instanceof Map) {
    const whole = value.get(WHOLE_MODULE);
    return value.get(name) ?? (whole && memberOf(whole, name));
  }
  const { origin, member } = value;
  const isSelf =
    member === '' &&
    (name === 'default' || (name === 'VError' && origin.library.name === 'verror'));
  return isSelf ? value : { origin, member: member ? `${member}.${name}` : name };
}

/** Whether the use makes errors: a construction, or a subclass that makes them its own way. */
export function isConstructionSite({ kind, path }: Use): boolean {
  return kind === 'construct' || kind === 'extend' || isSuperCall(path, kind);
}

export function isSuperCall({ parent, key }: NodePath, kind: UseKind): boolean {
  if (kind !== 'old-style' || key !== 'object' || parent.type !== 'MemberExpression') return false;
  return parent.property.type === 'Identifier' && ['call', 'apply'].includes(parent.property.name);
}
