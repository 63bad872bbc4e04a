import {
  attempt,
  cannotClause,
  defineHidden,
  isCause,
  messageOf,
  nativeClass,
  read,
  setCause,
  splitAtFirstFrame,
  textOf,
  type NativeClass,
} from '@causeway/core/internal';
import Legacy from './index';
import { codify } from './v2/codify';
import { initialise, type State } from './v2/state';

type Args = [verb: string, object: string, reason?: unknown];

const legacy = Legacy.prototype as Error as State;

/** The header follows the message, which `because` and `addInfo` change. */
const LIVE_STACK: PropertyDescriptor & ThisType<State> = {
  get() {
    return `${this.name}: ${this.message}\n${this._stack}`;
  },
  set(stack: unknown) {
    defineHidden(this, 'stack', stack);
  },
  configurable: true,
};

const Broken: NativeClass<State, Args> = nativeClass({
  name: 'Broken',
  parent: Legacy,
  legacyClass: Legacy,
  read: (args: Args) => ({ args, stackHolder: {} as { stack: string } }),
  fill(error: State, { args: [verb, object, reason], stackHolder }) {
    // Deleted first, because up to Node 20 redefining a stack formats it.
    Reflect.deleteProperty(error, 'stack');
    Object.defineProperty(error, 'stack', LIVE_STACK);
    const setFrames = initialise(error, verb, object, undefined);
    if (!verb || !object) throw Broken('create', 'error', 'verb or object is missing');
    if (isCause(reason)) error.because(reason);
    else refreshMessage(error);
    setFrames(() => splitAtFirstFrame(stackHolder.stack).frames.join('\n'));
  },
  finish: (error) => Legacy.executeHook('create', [error]),
  members: {
    because(reason: unknown) {
      legacy.because.call(this, reason);
      if (isCause(reason)) setCause(this, reason);
      else delete this.cause;
      return refreshMessage(this);
    },
    addInfo(note: string) {
      return refreshMessage(legacy.addInfo.call(this, note));
    },
  },
});

// Enumerable, as the default entry's accessors are.
Object.defineProperties(Broken.prototype, {
  reason: {
    get(this: State) {
      return attempt(() => Reflect.get(legacy, 'reason', this)) ?? codify(messageOf(this._reason));
    },
    enumerable: true,
    configurable: true,
  },
  subject: {
    get(this: State) {
      return Reflect.get(legacy, 'subject', this);
    },
    set(this: State, subject: string) {
      this._subject = subject;
      refreshMessage(this);
    },
    enumerable: true,
    configurable: true,
  },
});

// Settings, hooks and extensions are the default entry's, so they hold for errors of both.
Object.setPrototypeOf(Broken, Legacy);

/** `structuredClone` reads only a message that is a value, so each change writes it anew. */
function refreshMessage(error: State): State {
  const { _verb: verb, _object: object, _reason: reason } = error;
  const message =
    (hasText(reason) ? attempt(() => error._generateMessage()) : undefined) ??
    attempt(() =>
      withReason(error, reason && (messageOf(reason) || textOf(reason)))._generateMessage(),
    ) ??
    `${cannotClause(textOf(error.subject), textOf(verb), textOf(object))}.`;
  defineHidden(error, 'message', message);
  return error;
}

/** cannot would print any other reason as '[object Object]'. */
function hasText(reason: unknown): boolean {
  if (typeof reason !== 'object' || reason === null) return true;
  const text = read(reason, 'message') || read(reason, 'code');
  if (text) return typeof text !== 'object';
  return attempt(() => !reason.toString().includes('[object Object]')) === true;
}

function withReason(error: State, reason: unknown): State {
  return Object.create(error, { _reason: { value: reason } });
}

export default Broken;
