import {
  acceptInstancesOf,
  attempt,
  defineHidden,
  sliceLines,
  errorFor,
  inherit,
  isCause,
  keepName,
  messageOf,
  stackCapturer,
  textOf,
} from '@causeway/core/internal';
import { initialise, setFrames, type State } from './v2/state';
import Legacy from './index';

const legacy = Legacy.prototype as Error as State;

function Broken(this: unknown, verb: string, object: string, reason?: unknown): State {
  const error = errorFor(this, new.target, Broken) as State;
  initialise(error, verb, object, undefined);
  if (!verb || !object)
    throw Broken.call(undefined, 'create', 'error', 'verb or object is missing');
  if (isCause(reason)) error.because(reason);
  else refreshMessage(error);
  stackCapturer()(error, new.target ?? Broken);
  setFrames(error, () => sliceLines(error.stack, 1));
  Legacy.executeHook('create', [error]);
  return error;
}

/** `structuredClone` reads only a message that is a value, so each change writes it anew. */
function refreshMessage(error: State): State {
  const { _verb: verb, _object: object, _reason: reason } = error;
  const fallback = (): string =>
    `${textOf(error.subject)} could not ${textOf(verb)} ${textOf(object)}` +
    (reason ? `, because ${messageOf(reason)}.` : '.');
  defineHidden(error, 'message', attempt(() => error._generateMessage()) ?? fallback());
  return error;
}

inherit(keepName(Broken, 'Broken'), Legacy);
acceptInstancesOf(Broken, Legacy);
// Settings, hooks and extensions are the default entry's, so they hold for errors of both.
Object.setPrototypeOf(Broken, Legacy);

defineHidden(Broken.prototype, 'because', function because(this: State, reason: unknown) {
  legacy.because.call(this, reason);
  if (isCause(reason)) defineHidden(this, 'cause', reason);
  else delete this.cause;
  return refreshMessage(this);
});

defineHidden(Broken.prototype, 'addInfo', function addInfo(this: State, note: string) {
  return refreshMessage(legacy.addInfo.call(this, note));
});

Object.defineProperty(Broken.prototype, 'subject', {
  get(this: State) {
    return Reflect.get(legacy, 'subject', this);
  },
  set(this: State, subject: string) {
    this._subject = subject;
    refreshMessage(this);
  },
  enumerable: true,
  configurable: true,
});

export default Broken;
