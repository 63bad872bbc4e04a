// The module that `causeway migrate --from error --to local` writes.
/* eslint-disable @typescript-eslint/no-explicit-any -- error 7 had no types, so all code compiled */
// #start
/** The type 'server.not-found' gives 'ServerNotFoundError'. */
function nameFrom(type: string): string {
  const words = type
    .split(/[-._]/)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return `${words.join('')}Error`;
}

type Fields = Record<string, any>;

interface Definition extends Fields {
  type: string;
  message: string;
}

/**
 * It works with or without `new`, and has the fields of its definition, such as
 * `type`.
 */
interface Factory<Arguments extends unknown[]> extends Fields {
  (...args: Arguments): Error & Fields;
  new (...args: Arguments): Error & Fields;
}

/**
 * Puts each field in place of its `{name}`. A missing one prints as nothing,
 * and `{{name}}` as `{name}`.
 */
function fill(template: string, fields: Fields): string {
  return template.replace(
    /{({[\da-z]+})}|{([\da-z]+)}/gi,
    (_, escaped?: string, key = '') => {
      if (escaped) return escaped;
      const value: unknown = Object.keys(fields).includes(key)
        ? fields[key]
        : undefined;
      return value === undefined || value === null ? '' : String(value);
    }
  );
}

/**
 * A function has a `name` and a `length` of its own, which can't be assigned.
 */
function withFieldsOf<Arguments extends unknown[]>(
  create: (...args: Arguments) => Error,
  definition: Definition
): Factory<Arguments> {
  for (const [key, value] of Object.entries(definition))
    Reflect.set(create, key, value);
  return create as Factory<Arguments>;
}

/**
 * Makes a factory of errors that have a `type`, default fields and a template.
 *
 * @example
 * const NotFound = TypedError({ type: 'not-found', message: 'no {what}' });
 * throw NotFound({ what: 'user' });
 */
function TypedError(definition: Definition): Factory<[Fields?]> {
  const name: unknown = definition['name'] || nameFrom(definition.type);

  function createError(given?: Fields): Error {
    const fields: Fields = { ...definition, ...given };
    fields['fullType'] = fields['fullType'] || fields['type'];
    const message = fill(fields['message'] || definition.message, fields);
    // `type` and `name` come first, whatever the order of the fields.
    const first = { type: definition.type, name };
    return Object.assign(new Error(), first, fields, { message });
  }

  return withFieldsOf(createError, definition);
}

/**
 * A cause with no type of its own is known by its system call, if it has one.
 */
function typeOfCause({ fullType, type, syscall, errno }: Fields): string {
  if (fullType || type) return String(fullType || type);
  if (!syscall && !errno) return 'error.wrapped-unknown';
  return ['error.wrapped-io', syscall || 'unknown', errno || 'unknown'].join(
    '.'
  );
}

/**
 * Like TypedError, for errors that wrap a cause. The template may use
 * `{causeMessage}`.
 *
 * @example
 * const Failed = WrappedError({ type: 'io', message: '{at}: {causeMessage}' });
 * throw Failed(error, { at: file });
 */
function WrappedError(definition: Definition): Factory<[unknown, Fields?]> {
  const createTyped = TypedError(definition);

  function createError(thrown: unknown, given?: Fields): Error {
    const cause = Object(thrown) as Fields;
    const fields: Fields = { ...given };
    fields['causeMessage'] = cause['message'];
    fields['origMessage'] = cause['message'];
    for (const key of ['code', 'errno', 'syscall']) {
      if (key in cause && !(key in fields)) fields[key] = cause[key];
    }

    fields['fullType'] = `${definition.type}~!~${typeOfCause(cause)}`;
    const error = createTyped(fields);
    // Like a standard `cause`, it is not enumerable.
    const property = { value: thrown, writable: true, configurable: true };
    return Object.defineProperty(error, 'cause', property);
  }

  return withFieldsOf(createError, definition);
}

// #if isEsModule
export { TypedError, WrappedError };
// #else
// | module.exports = { TypedError, WrappedError };
// #end
