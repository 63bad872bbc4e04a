// The module that `causeway migrate --from errr --to local` writes.
/* eslint-disable @typescript-eslint/no-explicit-any -- errr had no types, so all code compiled */
// #start
import { format } from 'util';

type Fields = Record<string, any>;

/**
 * An error keeps its values under errr's names, so that a dependency's errr
 * finds them too.
 */
type BuiltError = Error & Fields;

const STACK_SEPARATOR =
  '\n\n     ------------------------- FROM -------------------------\n\n';

/**
 * Like JSON, but it shows `undefined`, and never throws on a circle or a
 * BigInt.
 */
function showParams(params: Fields): string {
  try {
    return JSON.stringify(
      params,
      (_, value) => (value === undefined ? 'undefined' : value),
      2
    );
  } catch (error) {
    return format('%O\n(not JSON: %s)', params, String(error));
  }
}

/** Like a standard `cause`, the field is not enumerable. */
function setHidden(error: Error, key: string, value: unknown): void {
  Object.defineProperty(error, key, {
    value,
    writable: true,
    configurable: true,
  });
}

/**
 * The first appended error is the cause. Where there are more, `errors` has
 * them all.
 */
function linkAppended(error: BuiltError, appended: unknown[]): void {
  const others = appended.filter(
    (one) => one !== error && one !== error['cause']
  );
  if (others.length > 0 && error['cause'] === undefined)
    setHidden(error, 'cause', others[0]);

  const hasMore = others.some((one) => one !== error['cause']);
  const hasOwnList = Object.keys(error).includes('errors');
  if (hasMore && !hasOwnList)
    setHidden(error, 'errors', [...(error['errors'] || []), ...others]);
}

function addMethods(error: BuiltError, values: Fields): void {
  Object.assign(error, {
    _setValues_: values,
    /** Sets a value that is not set yet, or any value with `force`. */
    set(key: string, value: unknown, force = false): void {
      for (const target of [values, error]) {
        if (force || target[key] === undefined)
          Object.assign(target, { [key]: value });
      }
    },
    get: (key: string): unknown => values[key],
    getAllDebugParams: (): unknown => error['_allDebugParams_'],
  });
}

/**
 * Collects values, debug parameters and earlier errors, and then builds an
 * error.
 *
 * @example
 * Errr.newError('no user %s', [id]).set('status', 404).appendTo(cause).throw();
 */
class Errr {
  declare source: string | BuiltError;

  declare values: Fields;

  declare forcedKeys: Set<string>;

  declare debugParams: Fields | undefined;

  declare appended: BuiltError[];

  /**
   * `params`, which is one value or an array, fills in `message` as
   * `util.format` does.
   */
  static newError(message?: unknown, params?: unknown): Errr {
    const list: unknown[] = Array.isArray(params) ? params : [params];
    const text = params === undefined ? message : format(message, ...list);
    return new Errr(String(text || ''));
  }

  /** Builds on `error` itself, and not on a copy. */
  static fromError(error: unknown): Errr {
    const isObject = typeof error === 'object' && error !== null;
    return new Errr(isObject ? (error as BuiltError) : String(error));
  }

  /** `source` is the message of a new error, or an error to build on. */
  constructor(source: string | BuiltError) {
    this.source = source;
    this.values = (typeof source === 'object' && source['_setValues_']) || {};
    this.forcedKeys = new Set();
    this.debugParams = undefined;
    this.appended = [];
  }

  /** Prints `params` under the stack, unless `shouldDebug` is false. */
  debug(params?: unknown, shouldDebug: unknown = true): this {
    this.debugParams = { ...this.debugParams };
    if (shouldDebug === true) Object.assign(this.debugParams, params);
    return this;
  }

  /**
   * The first value for a key stays. With `force`, it also wins over an
   * appended error's.
   */
  set(key: string, value?: unknown, force?: unknown): this {
    this.values[key] = this.values[key] || value;
    if (force) this.forcedKeys.add(key);
    return this;
  }

  setAll(values?: unknown, force?: unknown): this {
    for (const [key, value] of Object.entries(Object(values)))
      this.set(key, value, force);
    return this;
  }

  /** Appends the stack of an earlier error, and takes over its values. */
  appendTo(error?: unknown): this {
    if (error) this.appended.push(error as BuiltError);
    return this;
  }

  get(): BuiltError {
    const { source, values, debugParams, appended } = this;
    const error: BuiltError =
      typeof source === 'string' ? new Error(source) : source;

    const debugText = debugParams
      ? `\n\nDebug Params: ${showParams(debugParams)}`
      : '';
    const earlierStacks = appended.map(
      (earlier) => earlier.stack || String(earlier)
    );
    error.stack = [`${String(error.stack)}${debugText}`, ...earlierStacks].join(
      STACK_SEPARATOR
    );

    const lists: Fields[][] = [
      error['_allDebugParams_'],
      debugParams && [debugParams],
      ...appended.map((earlier) => earlier['_allDebugParams_']),
    ].filter(Boolean);
    if (lists.length > 0) {
      error['_allDebugParams_'] = ([] as Fields[]).concat(...lists);
    }

    for (const earlier of appended) {
      for (const [key, value] of Object.entries(earlier['_setValues_'] || {})) {
        if (!this.forcedKeys.has(key)) values[key] = value;
      }
    }

    Object.assign(error, values);
    addMethods(error, values);
    linkAppended(error, appended);
    return error;
  }

  throw(): never {
    throw this.get();
  }
}

// #if isEsModule
export default Errr;
// #else
// | module.exports = Errr;
// #end
