import type { NodePath } from '@babel/traverse';
import type { LibraryModule } from '../../read/library-module';
import type { Source } from '../../read/source';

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
  /** Set for a class of the project's that extends it. */
  subclass?: Subclass;
}

export interface Subclass {
  /** Where the first class of its line extends the library. */
  root: Use;
  /** Where verror's arguments start among its own. Missing if its constructor makes them up. */
  argumentsAt: number | undefined;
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

export function isConstructor({ origin, member }: LibraryValue): boolean {
  return origin.library.constructors.test(member);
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
  return isSelf ? value : { ...value, member: member ? `${member}.${name}` : name };
}

/** Whether the use makes errors: a construction, or a subclass that makes them its own way. */
export function isConstructionSite({ kind, path }: Use): boolean {
  return kind === 'construct' || kind === 'extend' || isSuperCall(path, kind);
}

export function isSuperCall({ parent, key }: NodePath, kind: UseKind): boolean {
  if (kind !== 'old-style' || key !== 'object' || parent.type !== 'MemberExpression') return false;
  return parent.property.type === 'Identifier' && ['call', 'apply'].includes(parent.property.name);
}

/** For verror: the name of the class that the value is, if it is one. */
export function classOf({ member }: LibraryValue): string | undefined {
  return /^(?:|[SW]Error|MultiError)$/.test(member) ? member || 'VError' : undefined;
}

/** For verror: the static function that the value is, if it is one. */
export function helperOf({ member }: LibraryValue): string | undefined {
  return /(?<=^|\.)(?:cause|hasCause|info|fullStack|findCauseByName|hasCauseWithName|errorFromList|errorForEach)$/.exec(
    member,
  )?.[0];
}
