// The one way in which the error classes of /native are made.
import { defineHidden, keepName } from '../object/define';
import { stackCapturer, withoutCapture } from '../stack/capture';
import { acceptInstancesOf, inheritsFrom, isCause, setCause, type Constructor } from './construct';

// Before Node 16.9, an Error takes no options.
const IGNORES_CAUSE = /* @__PURE__ */ (() => !('cause' in new Error('', { cause: 0 })))();

/** What must be known of an error before it exists. */
export interface Parts {
  /** Becomes the standard `message`, which is not enumerable. */
  message?: string | undefined;
  cause?: unknown;
  /** The stack starts at whoever called this function, and not at whoever made the error. */
  above?: unknown;
  /** Gets the stack in the error's place. */
  stackHolder?: object;
}

export interface Blueprint<Instance, Args extends unknown[], Read extends Parts> {
  name: string;
  /** The class whose prototype the errors inherit from. */
  parent: Constructor;
  /** The default entry's class. Each passes the other's `instanceof`. */
  twin?: Constructor;
  /** Methods and accessors for the prototype. */
  members?: object & ThisType<Instance>;
  read(args: Args): Read;
  fill(error: Instance, read: Read): void;
  /** Runs once the stack is there. */
  finish?(error: Instance, read: Read): void;
}

export interface NativeClass<Instance, Args extends unknown[]> {
  new (...args: Args): Instance;
  (...args: Args): Instance;
  prototype: Instance;
}

/**
 * A class of real errors that can also be called: without `new`, or on the `this` of a subclass
 * that is old-style or compiled to ES5. A proxy takes the calls. A plain function would need none, but
 * only a class lets V8 before Node 22 make its errors at full speed, with one capture of the stack.
 */
export function nativeClass<Instance extends Error, Args extends unknown[], Read extends Parts>(
  blueprint: Blueprint<Instance, Args, Read>,
): NativeClass<Instance, Args> {
  const { name, parent, twin, members = {}, read, fill, finish } = blueprint;

  class NativeError extends Error {
    // @ts-expect-error -- `super()` would hand on the proxy, which is slow and names no frame to skip
    constructor(...args: Args) {
      const target = (new.target as unknown) === Callable ? NativeError : new.target;
      const parts = read(args);
      const above = parts.above === Callable ? undefined : parts.above;
      const capturesApart = above || parts.stackHolder;
      // Made right here, because the engine pays for each frame that it skips.
      const error: Instance = capturesApart
        ? createStackless(parts, target)
        : (Reflect.construct(Error, argumentsOf(parts), target) as Instance);
      if (IGNORES_CAUSE) setCause(error, parts.cause);
      fill(error, parts);
      if (capturesApart) stackCapturer()(parts.stackHolder ?? error, above || target);
      finish?.(error, parts);
      return error;
    }
  }

  function apply(_: unknown, self: unknown, args: Args): Error {
    const parts = read(args);
    const error: Instance = inheritsFrom(NativeError, self)
      ? adopt(self as Instance, parts)
      : createStackless(parts, NativeError);
    if (IGNORES_CAUSE) setCause(error, parts.cause);
    fill(error, parts);
    const above = parts.above || error.constructor;
    stackCapturer()(parts.stackHolder ?? error, above === Callable ? apply : above);
    finish?.(error, parts);
    return error;
  }

  const Callable = new Proxy(keepName(NativeError, name), { apply }) as NativeClass<Instance, Args>;
  const { prototype } = NativeError;
  Object.setPrototypeOf(prototype, parent.prototype);
  defineHidden(Callable, 'super_', parent);
  defineHidden(prototype, 'constructor', Callable);
  // What is inherited from a frozen prototype could not be assigned.
  if (Object.isFrozen(Error.prototype)) {
    for (const key of ['name', 'message'] as const) defineHidden(prototype, key, prototype[key]);
  }
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(prototype, key, { ...descriptor, enumerable: false });
  }
  if (twin) {
    Object.defineProperty(NativeError, 'length', { value: Reflect.get(twin, 'length') });
    acceptInstancesOf(Callable, twin);
    if (!inheritsFrom(twin, prototype)) acceptInstancesOf(twin, Callable);
  }
  return Callable;
}

function argumentsOf({ message, cause }: Parts): Parameters<ErrorConstructor> {
  return [message, isCause(cause) ? { cause } : undefined];
}

function createStackless<Instance>(parts: Parts, target: Constructor): Instance {
  return withoutCapture(
    () => Reflect.construct(Error, argumentsOf(parts), target as ErrorConstructor) as Instance,
  );
}

/** An object that a subclass has made already can't become a real error. It gets the same fields. */
function adopt<Instance extends Error>(error: Instance, { message, cause }: Parts): Instance {
  if (message !== undefined) defineHidden(error, 'message', message);
  setCause(error, cause);
  return error;
}
