// A reader is a place that counts on `cause` or `errors` being a method.
import type { NodePath } from '@babel/traverse';
import { childOf, type Call, type Member } from '../../read/parse';
import { sourceOf, type Source } from '../../read/source';
import { unwrap } from '../syntax';
import type { Flows } from '../uses/flows';
import type { Use } from '../uses/use';
import { hasOwnMethod, looksLikeError, madeBy, testedFor } from '../values/method-owner';
import type { Types } from '../values/types';
import {
  functionTestOf,
  HAD_METHOD,
  isBothForms,
  isCalledNearby,
  isReadInBothFormsNearby,
  isTakenOff,
  isUnderTypeOf,
  isUsedAsValueNearby,
  presenceTestOf,
  wideningsOf,
  type Guard,
} from './guards';
import { isCalled, isOwner, methodOf, METHODS, type Method } from './methods';

type Form =
  | { kind: 'call'; call: NodePath<Call> }
  | { kind: 'guard'; guard: Guard }
  /** A guard that accepts migrated errors already. It is no reader, unless errors become plain. */
  | { kind: 'widened'; guard: Guard; widenings: string[] }
  /** `err.cause(other)` */
  | { kind: 'setter' }
  /** The codemod has no rewrite for it, as for `err.cause.call(err)` or `switch (typeof err.cause)`. */
  | { kind: 'other' };

export type Reader = Form & {
  member: NodePath<Member>;
  method: Method;
  source: Source;
  /** What made the error, where the code shows that. */
  maker: Use | undefined;
  /** The class for which the error has passed `instanceof`. */
  tested: Use | undefined;
  /** Its type or its name says that the object is an error. */
  isLikely: boolean;
  /**
   * It may have nothing to do with a library, as `form.errors()` may not. To rewrite it does no harm,
   * but a project that has finished migrating is not asked to.
   */
  isDoubtful: boolean;
};

/** Whether `findReaders` may ask for the type of this member's object. */
export function mayBeReader(member: NodePath<Member>): boolean {
  return methodOf(member) !== undefined && formOf(member) !== undefined;
}

/** In the order of the code. A method counts only if the project makes errors that have it. */
export function findReaders(types: Types, flows: Flows, library?: string): Reader[] {
  const uses = flows.uses.filter(
    ({ origin }) => library === undefined || origin.library.name === library,
  );
  const methods = METHODS.filter((method) => uses.some((use) => isOwner(use, method)));
  return flows.sources.flatMap((source) =>
    source.syntax.members.flatMap((member) => {
      const method = methodOf(member);
      // `VError.cause(err)` is a helper, and stays one.
      if (!method || !methods.includes(method) || flows.useAt(member)) return [];
      return readerAt(types, flows, member, method) ?? [];
    }),
  );
}

export function needsMethod({ kind }: Reader): boolean {
  return kind !== 'widened';
}

/** Whether it is a guard that knows a migrated error by a field, which a plain Error lacks. */
export function refusesPlainErrors(reader: Reader): boolean {
  if (reader.kind !== 'widened' || reader.method !== 'cause') return false;
  const { widenings } = reader;
  return (
    widenings.some((test) => HAD_METHOD.test(test)) &&
    !widenings.some((test) => /\binstanceof Error\b/.test(test))
  );
}

function readerAt(
  types: Types,
  flows: Flows,
  member: NodePath<Member>,
  method: Method,
): Reader | undefined {
  const form = formOf(member);
  if (!form) return undefined;
  const object = childOf(member, 'object');
  const maker = madeBy(flows, object);
  const tested = maker ? undefined : testedFor(flows, object);
  if (maker ? !isOwner(maker, method) : !tested && hasOwnMethod(types, object, method))
    return undefined;
  const isLikely = Boolean(maker ?? tested) || looksLikeError(types, object);
  if (form.kind === 'setter' && !(isLikely && method === 'cause')) return undefined;

  const source = sourceOf(member);
  // Many things have an `errors()`. Few but errors have a `cause()`.
  const uses = [...flows.of(source).uses.values()];
  const isUnrelated =
    method === 'errors' && !isLikely && uses.every((use) => use.member.endsWith('Of'));
  const isDoubtful = isUnrelated || (form.kind === 'guard' && !isUsualGuard(member));
  return { ...form, member, method, source, maker, tested, isLikely, isDoubtful };
}

function formOf(member: NodePath<Member>): Form | undefined {
  const form = isCalled(member) ? callOf(member) : testOf(member);
  return form && !isBothForms(member) ? form : undefined;
}

function callOf(member: NodePath<Member>): Form {
  const call = member.parentPath as NodePath<Call>;
  if (call.node.arguments.length > 0) return { kind: 'setter' };
  return childOf(member, 'object').isSuper() ? { kind: 'other' } : { kind: 'call', call };
}

function testOf(member: NodePath<Member>): Form | undefined {
  const guard = functionTestOf(member) ?? presenceTestOf(member);
  if (!guard) return isUnderTypeOf(member) || isTakenOff(member) ? { kind: 'other' } : undefined;

  const widenings = isCalledNearby(member) ? [] : wideningsOf(guard);
  if (widenings.length > 0) return { kind: 'widened', guard, widenings };
  const canRepeat = /Identifier|This|Member|Call/.test(unwrap(childOf(member, 'object')).type);
  // Widened, the guard would let a migrated error through to code that takes its cause for a function.
  const isSafe = isUsualGuard(member) || !isUsedAsValueNearby(member);
  if (canRepeat && isSafe) return { kind: 'guard', guard };
  return guard.test === member ? undefined : { kind: 'other' };
}

/** A `typeof` test, in a function that goes on to read the error. */
function isUsualGuard(member: NodePath<Member>): boolean {
  return isUnderTypeOf(member) && (isCalledNearby(member) || isReadInBothFormsNearby(member));
}
