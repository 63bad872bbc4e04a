import { landmarksOf } from './landmarks';
import { observe, type Lens } from './observe';

/** Uses a library, and returns what is to be compared. Returning the library compares its shape. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- cases break the types on purpose
export type Case = ((library: any) => unknown) & { crash?: 'meant' | 'allowed' };
export type Cases = Record<string, Case>;

export interface Observation {
  outcome: unknown;
  /** For each stack met, whether its first frame is the caller's. */
  callerFirst: boolean[];
  /** The engine's message, if the case crashed. */
  crash?: string;
}

export interface Options {
  /** Leave out what differs between engines and bundlers: stacks, and the fields of functions. */
  portable?: boolean;
  /** Leave out `arguments` and `caller`, which no function of an ES module can have. */
  strict?: boolean;
  /** /native is loaded too, which gives some classes of the default entry a `Symbol.hasInstance`. */
  withNative?: boolean;
}

const FRAME = /^\W*at .*(?::\d+|<anonymous>|native|unknown|index \d)/;
// 'save@app.js:7:1', as Firefox and Safari write a frame.
const FRAME_WITH_AT_SIGN = /@.*:\d+:\d+/;
// JavaScriptCore puts the first frame on the error too.
const FRAME_FIELDS: PropertyKey[] = [
  'line',
  'column',
  'originalLine',
  'originalColumn',
  'sourceURL',
];
// And so does SpiderMonkey.
const SPIDERMONKEY_FIELDS: PropertyKey[] = ['fileName', 'lineNumber', 'columnNumber'];
const SLOPPY_FIELDS: PropertyKey[] = ['arguments', 'caller'];
const CALLER_FRAME = /(?:cases|generated|\.test)\.[cm]?[jt]s\b/;
// An engine's own complaints quote variable names, which are no part of a library's behaviour.
const ENGINE_MESSAGE =
  /can't access property|is not (?:a function|iterable|an object|a constructor)|Cannot (?:read|set|add|assign|convert|create|use|destructure|delete|define|mix)|called on non-object|object is not extensible|readonly property|to be an object|No default value/;

/** The outcome of a case that crashed, where the library did not mean to throw. */
export const ACCIDENT = 'threw an accidental TypeError';

const labelled = new Map<unknown, Map<unknown, string>>();

export function runCase(run: Case, library: unknown, options: Options = {}): Observation {
  const callerFirst: boolean[] = [];
  const watch = (value: unknown): unknown =>
    observe(value, lensFor(value === library ? undefined : library, callerFirst, options));

  const { stackTraceLimit, prepareStackTrace } = Error;
  const { now } = Date;
  // With no limit, the library's frames can't push the caller's out.
  Object.assign(Error, { stackTraceLimit: Infinity, prepareStackTrace: undefined });
  Date.now = () => 0;
  try {
    let returned: unknown;
    try {
      returned = run(library);
    } catch (thrown) {
      const isAccident = thrown instanceof TypeError && ENGINE_MESSAGE.test(thrown.message);
      if (isAccident) return { outcome: ACCIDENT, callerFirst, crash: thrown.message };
      // Outside Node there is no AssertionError class.
      const { name, code, message } = Object(thrown);
      const isReduced = options.portable && code === 'ERR_ASSERTION';
      const outcome = { threw: watch(isReduced ? [name, code, message] : thrown) };
      return {
        outcome,
        callerFirst,
        crash: thrown instanceof ReferenceError ? message : undefined,
      };
    }
    return { outcome: { returned: watch(returned) }, callerFirst };
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
    Date.now = now;
  }
}

/** Throws unless the case crashed on the original exactly if it says that it does. */
export function assertCrashIsMeant(run: Case, { crash }: Observation): void {
  if (crash !== undefined && !run.crash)
    throw new Error(`The case crashed: ${crash}. If the original does that, wrap it in crashes().`);
  if (crash === undefined && run.crash === 'meant')
    throw new Error('The case is wrapped in crashes(), but the original does not crash.');
}

function lensFor(
  library: unknown,
  callerFirst: boolean[],
  { portable, strict, withNative }: Options,
): Lens {
  if (!labelled.has(library)) labelled.set(library, landmarksOf(library));
  return {
    landmarks: labelled.get(library) as Map<unknown, string>,
    clean(text) {
      if (portable && FRAME_WITH_AT_SIGN.test(text)) return '<a text with frames>';
      if (!text.includes('at ')) return text;
      const lines = text.split('\n');
      const first = lines.find((line) => FRAME.test(line));
      if (first === undefined) return text;
      if (portable) return '<a text with frames>';
      callerFirst.push(CALLER_FRAME.test(first));
      return lines.filter((line) => !FRAME.test(line) || CALLER_FRAME.test(line)).join('\n');
    },
    ignore: (owner, key) =>
      FRAME_FIELDS.includes(key) ||
      (Boolean(portable) && SPIDERMONKEY_FIELDS.includes(key)) ||
      (Boolean(withNative) && key === Symbol.hasInstance) ||
      (Boolean(strict) && typeof owner === 'function' && SLOPPY_FIELDS.includes(key)) ||
      (Boolean(portable) && (key === 'stack' || typeof owner === 'function')),
  };
}
