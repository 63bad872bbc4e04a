// The module that `causeway migrate --from zerr --to local` writes.
/* eslint-disable @typescript-eslint/no-explicit-any -- zerr had no types, so all code compiled */
// #start
/** Each `%` takes one value. A falsy value, 0 included, prints as nothing. */
function messageFrom(
  template: string | undefined,
  values: unknown[]
): string | undefined {
  if (!template) return typeof values[0] === 'string' ? values[0] : undefined;
  const unused = [...values];
  return template.replace(/%/g, () => String(unused.shift() || ''));
}

/**
 * Sets the standard `cause`, and appends its stack for programs that print
 * nothing else.
 */
function addCause(error: Error, cause: Error): void {
  const hidden = { writable: true, configurable: true };
  const stack = `${String(error.stack)}\n  ${String(cause.stack)}`;
  Object.defineProperty(error, 'cause', { ...hidden, value: cause });
  Object.defineProperty(error, 'stack', { ...hidden, value: stack });
}

/**
 * Gives the error a stack that starts at whoever called `callee`, on the
 * engines that can.
 */
function captureStack(error: Error, callee: unknown): void {
  const capture: unknown = Reflect.get(Error, 'captureStackTrace');
  if (typeof capture === 'function') capture.call(Error, error, callee);
}

interface ZError extends Error {
  [field: string]: any;
}

interface ZErrorClass {
  new (...args: unknown[]): ZError;
  (...args: unknown[]): ZError;
  prototype: ZError;
  [field: string]: any;
}

/**
 * Makes an error class, which works with or without `new`.
 *
 * @example
 * const NotFound = zerr('NotFound', 'no % named %');
 * NotFound(cause, 'user', 'bob'); // NotFoundError: no user named bob
 */
function zerr(name: string, template?: string): ZErrorClass {
  const fullName = name.endsWith('Error') ? name : `${name}Error`;

  function ZError(this: unknown, ...args: unknown[]): Error {
    const [first, ...rest] = args;
    const cause = first instanceof Error ? first : undefined;
    const message = messageFrom(template, cause ? rest : args);

    // A `util.inherits` subclass calls this on an error that it has made
    // already.
    const isMade = !new.target && this instanceof ZError;
    const error = isMade
      ? (this as Error)
      : Reflect.construct(Error, [], new.target || ZError);
    Reflect.set(error, 'name', fullName);
    if (message !== undefined) Reflect.set(error, 'message', message);
    captureStack(error, new.target || ZError);
    if (cause) addCause(error, cause);
    return error;
  }

  Object.setPrototypeOf(ZError.prototype, Error.prototype);
  Object.defineProperty(ZError, 'name', { value: fullName });
  return ZError as ZErrorClass;
}

// #if isEsModule
export default zerr;
// #else
// | module.exports = zerr;
// #end
