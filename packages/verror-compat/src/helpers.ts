import {
  assignAll,
  findLink,
  isError,
  isObject,
  joinStacks,
  quoteSource,
  walkUntilOverride,
} from '@causeway/core/internal';
import type Public from '../types/index';
import { check, checkIsError, checkIsString, checkType } from './checks';
import type { VErrorState } from './state';

type Helper = (err: Error) => unknown;

/**
 * Adds the static helpers. They call each other through `VError`, because programs replace one
 * and expect the rest to follow. They are assigned one by one to stay nameless, as verror's are.
 */
export function addHelpers(VError: typeof Public): void {
  const causeOf = (err: Error): Error | null => VError.cause(err);

  /**
   * One field of each link. verror recurses through its statics, so where a program has replaced
   * `ours` with `current`, that is asked for the rest of the chain.
   */
  function collect(err: Error, current: Helper, ours: Helper, field: keyof VErrorState): unknown[] {
    checkIsError(err);
    const { links, override } = walkUntilOverride(err, causeOf, () => current === ours);
    const fields: unknown[] = links.map((link) => (link as VErrorState)[field]);
    return override ? [...fields, current(override)] : fields;
  }

  VError.cause = function (err) {
    checkIsError(err);
    const cause = (err as VErrorState).jse_cause;
    return isError(cause) ? cause : null;
  };

  const info = (VError.info = function (err): Public.Info {
    const merged = {};
    for (const own of collect(err, VError.info, info, 'jse_info').reverse()) {
      if (isObject(own)) assignAll(merged, own);
    }
    return merged;
  });

  VError.findCauseByName = function (err, name) {
    checkIsError(err);
    checkIsString(name, 'name');
    check(name.length > 0, 'name cannot be empty');
    return findLink(err, causeOf, (link) => link.name == name) || null;
  };

  VError.hasCauseWithName = function (err, name) {
    return VError.findCauseByName(err, name) !== null;
  };

  const fullStack = (VError.fullStack = function (err): string {
    const stacks = collect(err, VError.fullStack, fullStack, 'stack') as string[];
    return joinStacks(stacks, '\ncaused by: ', (stack) => stack);
  });

  const { MultiError } = VError;

  VError.errorFromList = function (errors) {
    // Spread, because a hole in the list is no object either.
    const isList = Array.isArray(errors) && [...errors].every(isObject);
    checkType(isList, errors, 'errors', '[object]');
    errors.forEach((err) =>
      check(isError(err), quoteSource('mod_assertplus.ok(mod_isError(e))'), true),
    );
    if (errors.length === 0) return null;
    return errors.length > 1 ? new MultiError(errors) : (errors[0] as (typeof errors)[0]);
  };

  VError.errorForEach = function (err, visit) {
    checkIsError(err);
    checkType(typeof visit === 'function', visit, 'func', 'func');
    const list = err instanceof MultiError ? err.errors : [err];
    // A MultiError of /native has its list as a property.
    const members: Error[] = Array.isArray(list) ? list : list.call(err);
    // `forEach`, because verror skips the holes of a list.
    members.forEach((member) => visit(member));
  };
}
