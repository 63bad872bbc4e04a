import type { NodePath } from '@babel/traverse';
import type { LibraryModule } from '../../read/library-module';
import type { Source } from '../../read/source';
import { lastNameOf } from '../syntax';

/** A place where a file names a legacy library. `entry` changes as it moves. */
export interface Import extends LibraryModule {
  source: Source;
  specifier: NodePath;
  /** All that is done with what it gives, in this file and in those that it is handed on to. */
  uses: Use[];
  /** Where the project extends its own subclasses of it. */
  heirs: Use[];
  /** The names that are taken from it. `WHOLE_MODULE` is among them if it is used as a whole. */
  exports: Set<string>;
  /** The names that are then taken from its main class. That of a type starts with 'type '. */
  statics: Set<string>;
}

/** Something from a library: its exports, or what a dotted `member` path leads to from there. */
export interface LibraryValue {
  origin: Import;
  member: string;
  /** It is the module itself, which in CommonJS is the main class too. */
  isModule?: boolean;
  /** It is a class of the project's that extends the library's. */
  isSubclass?: boolean;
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
  // The subpaths of error 7 are the function itself.
  return origin.entry === 'other' ? member === '' : origin.library.constructors.test(member);
}

/** Whether its errors have a standard `cause`. */
export function isStandard({ origin }: LibraryValue): boolean {
  return origin.entry !== 'default';
}

/** Whether the use makes errors: a construction, or a subclass that makes them its own way. */
export function isConstructionSite({ kind, path }: Use): boolean {
  if (kind === 'old-style') return /^(?:call|apply)$/.test(lastNameOf(path.parent) ?? '');
  return kind === 'construct' || kind === 'extend';
}

/** Whether it is the parent of a subclass, with `extends` or in the old style. */
export function isInheritance({ kind }: Use): boolean {
  return kind === 'extend' || kind === 'old-style';
}

export function isVError({ library }: LibraryModule): boolean {
  return library.name === 'verror';
}

/** For verror: the name of the class that the value is, if it is one. */
export function classOf({ member }: LibraryValue): string | undefined {
  return /^(?:|[SW]Error|MultiError)$/.test(member) ? member || 'VError' : undefined;
}

export const HELPERS = [
  'cause',
  'hasCause',
  'info',
  'fullStack',
  'findCauseByName',
  'hasCauseWithName',
  'errorFromList',
  'errorForEach',
];

/** For verror: the static function that the value is, if it is one. */
export function helperOf({ member }: LibraryValue): string | undefined {
  return HELPERS.find((name) => name === member.split('.').at(-1));
}
