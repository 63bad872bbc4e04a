import { keepName, splitAfterLines, stackCapturer } from '@causeway/core/internal';
import type Public from '../types/index';
import { codify } from './v2/codify';
import { addExtensionApi } from './v2/extensions';
import { addHookApi } from './v2/hooks';
import { configure, createPrototype } from './v2/prototype';
import { initialise, type State } from './v2/state';

function Broken(
  this: unknown,
  verb: string,
  object: string,
  reason: unknown,
  skipsFrame: unknown,
): unknown {
  const withNew = this instanceof Broken;
  const error = (withNew ? this : Object.create(Broken.prototype)) as State;
  const trace = {} as { stack: string };
  // Without `new`, the original spends one of the frames that it may have on itself.
  const end = withNew ? undefined : (Error.stackTraceLimit ?? Infinity) - 1;
  const start = withNew && skipsFrame ? 1 : 0;
  const setFrames = initialise(error, verb, object, reason);
  if (!error._verb || !error._object) throw cannot('create', 'error', 'verb or object is missing');
  stackCapturer()(trace, Broken);
  setFrames(() => splitAfterLines(trace.stack, 1).frames.slice(start, end).join('\n'));
  cannot.executeHook('create', [error]);
  return withNew ? undefined : error;
}

Broken.prototype = createPrototype();

// `_count` stays 0: the original counts elsewhere.
const cannot = Object.assign(keepName(Broken, 'Broken'), { _count: 0 }) as unknown as typeof Public;
cannot.config = (changes) => configure(changes);
cannot.codify = codify;
addExtensionApi(cannot);
addHookApi(cannot);

export default cannot;
