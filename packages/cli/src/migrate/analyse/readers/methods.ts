// `cause()` and `errors()` are methods on the default entries of verror and error 10, and properties
// on /native and on the local class. Nothing else tells the two kinds of error apart.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { LibraryModule } from '../../read/library-module';
import type { Member } from '../../read/parse';
import { memberName } from '../syntax';
import { isStandard, type LibraryValue } from '../uses/use';

export const METHODS = ['cause', 'errors'] as const;
export type Method = (typeof METHODS)[number];

export interface Owner {
  /** What makes errors with the method, by its path from the exports. */
  members: RegExp;
  /** The class that all of those errors extend. */
  className: string;
  /** A field that they have on every entry, and on the local class. */
  field: string;
}

/** What has each method, by library. */
export const OWNERS: Record<Method, Record<string, Owner>> = {
  cause: {
    verror: {
      members: /^(?:|[SW]Error|MultiError|errorFromList)$/,
      className: 'VError',
      field: 'jse_shortmsg',
    },
    error: { members: /^(?:WError|wrapf|WError\.wrap)$/, className: 'WError', field: '__cause' },
  },
  errors: {
    verror: {
      members: /^(?:MultiError|errorFromList)$/,
      className: 'MultiError',
      field: 'ase_errors',
    },
    error: { members: /^MultiError/, className: 'MultiError', field: '__errors' },
  },
};

/** Whether it is the default entry of verror or of error 10. */
export function hasMethods({ library, entry }: LibraryModule): boolean {
  return entry === 'default' && library.name in OWNERS.cause;
}

/** Whether its errors have the method on the default entry, wherever it is imported from now. */
export function isOwner({ origin, member }: LibraryValue, method: Method): boolean {
  return Boolean(OWNERS[method][origin.library.name]?.members.test(member));
}

export function hasProperty(value: LibraryValue, method: Method): boolean {
  return isStandard(value) && isOwner(value, method);
}

export function methodOf({ node }: NodePath<Member>): Method | undefined {
  return METHODS.find((name) => name === memberName(node));
}

export function isCalled({ key, parent }: NodePath): boolean {
  return key === 'callee' && !t.isNewExpression(parent);
}
