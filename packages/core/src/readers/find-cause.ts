import { attempt, read } from '../support/object/safely';
import { walkTree } from './walk/tree';

type Class<Instance> = abstract new (...args: never) => Instance;

/**
 * The first link of `err`, itself included, that has the name, is of the class, or passes the test.
 * It also searches the members of an AggregateError, MultiError or SuppressedError.
 * A test that throws has failed.
 *
 * @example
 * findCause(err, TypeError); // TypeError | undefined
 * findCause(err, 'TimeoutError');
 * findCause(err, (link) => link instanceof Error && link.message.includes('disk'));
 */
export function findCause(err: unknown, name: string): Error | undefined;
export function findCause<Found>(
  err: unknown,
  test: (link: unknown) => link is Found,
): Found | undefined;
export function findCause<Found>(err: unknown, type: Class<Found>): Found | undefined;
export function findCause(err: unknown, test: (link: unknown) => unknown): unknown;
export function findCause(
  err: unknown,
  wanted: string | Class<unknown> | ((link: unknown) => unknown),
): unknown {
  let matches: (link: unknown) => unknown;
  if (typeof wanted !== 'function') {
    matches = (link) => typeof wanted === 'string' && read(link, 'name') === wanted;
  } else {
    matches = isClass(wanted) ? (link) => link instanceof wanted : wanted;
  }
  for (const { link } of walkTree(err)) {
    if (attempt(() => matches(link))) return link;
  }
  return undefined;
}

// A test written with `function` has a prototype too, but one that nothing was done to.
function isClass(candidate: object): candidate is Class<unknown> {
  const isWorkedOn = attempt(() => {
    const { value, writable } = Object.getOwnPropertyDescriptor(candidate, 'prototype') ?? {};
    const extendsSomething = Object.getPrototypeOf(Object.getPrototypeOf(value)) !== null;
    return !writable || extendsSomething || Reflect.ownKeys(value).length > 1;
  });
  return isWorkedOn === true;
}
