// The one way in which the error classes of /native are made.
import { defineHidden, keepName } from '../support/object/define';
import {
  dropTopFrames,
  keepsFirstMessage,
  skipsConstructors,
  stackCapturer,
  withoutCapture,
} from '../stack/capture';
import { acceptInstancesOf, inheritsFrom, isCause, setCause, type Constructor } from './construct';

// Before Node 16.9, an Error takes no options.
const IGNORES_CAUSE = /* @__PURE__ */ (() => !('cause' in new Error('', { cause: 0 })))();
const KEEPS_FIRST_MESSAGE = /* @__PURE__ */ keepsFirstMessage();
const SKIPS_CONSTRUCTORS = /* @__PURE__ */ skipsConstructors();
// Bun gives a proxy a frame of its own, so there we ask to leave the proxy out too.
const PROXY_HAS_FRAME = /* @__PURE__ */ (() => 'Bun' in globalThis)();
// `complete`, and the constructor or `apply` that called it.
const OWN_FRAMES = 2;

/** What must be known of an error before it exists. */
export interface Parts {
  /** Becomes the standard `message`, which is not enumerable. */
  message?: string | undefined;
  /** In place of `message`: the one that `fill` assigns, for libraries in which it is enumerable. */
  assignedMessage?: string | undefined;
  cause?: unknown;
  /** Leave this function's frame, and all that it called, out of the stack. It is Node's `constructorOpt`. */
  above?: unknown;
  /** Gets the stack in the error's place. */
  stackHolder?: object;
}

export interface Blueprint<Instance, Args extends unknown[], Read extends Parts> {
  name: string;
  /** The class whose prototype the errors inherit from. */
  parent: Constructor;
  /** The default entry's class. Each passes the other's `instanceof`. */
  legacyClass?: Constructor;
  /** @deprecated Use `legacyClass`. */
  twin?: Constructor;
  /** Methods and accessors for the prototype. */
  members?: object & ThisType<Instance>;
  /** Runs before the error exists. */
  read(args: Args): Read;
  /** Sets the error's fields. */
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
 * A class of real errors that can also be called as a function: without `new`, or on the `this` of a
 * subclass that is old-style or compiled to ES5.
 *
 * It is a class behind a proxy, and the proxy handles those calls. A plain function would need no
 * proxy, but before Node 22 V8 is only fast at making errors whose constructor is a class.
 */
export function nativeClass<Instance extends Error, Args extends unknown[], Read extends Parts>(
  blueprint: Blueprint<Instance, Args, Read>,
): NativeClass<Instance, Args> {
  const { name, parent, members = {}, read, fill, finish } = blueprint;
  const legacyClass = blueprint.legacyClass ?? blueprint.twin;

  class NativeError extends Error {
    // `super()` would name the proxy as the error's constructor. V8 is slow with that, and can't find
    // it among the frames that it should leave out. `Reflect.construct` lets us name the class.
    /* oxlint-disable constructor-super */
    // @ts-expect-error -- it returns the error, and so needs no `super()`
    constructor(...args: Args) {
      const target = isProxyToBypass(new.target) ? NativeError : new.target;
      const parts = read(args);
      const above = parts.above === Callable ? undefined : parts.above;
      if (above || parts.stackHolder || !SKIPS_CONSTRUCTORS) {
        return complete(createStackless(parts, target), parts, above || target);
      }
      // Not in a helper, because the engine takes time over each frame that it leaves out of the stack.
      return complete(Reflect.construct(Error, argumentsOf(parts), target) as Instance, parts);
    }
  }

  function apply(_: unknown, self: unknown, args: Args): Error {
    const parts = read(args);
    const error: Instance = inheritsFrom(NativeError, self)
      ? adopt(self as Instance, parts)
      : createStackless(parts, NativeError);
    const above = parts.above || error.constructor;
    // Not `return complete()`, since Safari drops the frame of a function that ends in a call.
    complete(error, parts, isProxyToBypass(above) ? apply : above);
    return error;
  }

  function isProxyToBypass(callee: unknown): boolean {
    return callee === Callable && !PROXY_HAS_FRAME;
  }

  /** Given `above`, it also captures the stack, from the caller of that function on. */
  function complete(error: Instance, parts: Read, above?: unknown): Instance {
    if (IGNORES_CAUSE) setCause(error, parts.cause);
    // We passed the message only for the stack's heading. Delete it, so that `fill` can assign an enumerable one.
    if (KEEPS_FIRST_MESSAGE && parts.assignedMessage) Reflect.deleteProperty(error, 'message');
    fill(error, parts);
    if (above) {
      const holder = parts.stackHolder ?? error;
      stackCapturer()(holder, above);
      if (!SKIPS_CONSTRUCTORS) dropTopFrames(holder, OWN_FRAMES);
    }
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
  if (legacyClass) {
    Object.defineProperty(NativeError, 'length', { value: Reflect.get(legacyClass, 'length') });
    acceptInstancesOf(Callable, legacyClass);
    if (!inheritsFrom(legacyClass, prototype)) acceptInstancesOf(legacyClass, Callable);
  }
  return Callable;
}

function argumentsOf({ message, assignedMessage, cause }: Parts): Parameters<ErrorConstructor> {
  const forStack = KEEPS_FIRST_MESSAGE && assignedMessage ? assignedMessage : message;
  return [forStack, isCause(cause) ? { cause } : undefined];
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
