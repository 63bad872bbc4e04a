// How a stack starts differs between engines, so the comparison with Node leaves stacks out. Here each
// engine is its own oracle: /native must start a stack as the default entry does there.
import { WRAPPERS } from '../../test/native/samples';

// Each makes its error in a function named `caller`, and not as its last step, whose frame Bun drops.
const WAYS = {
  'a VError with a name': [
    'verror',
    function caller(VError, cause) {
      return [new VError({ name: 'SaveError', cause }, 'save')];
    },
  ],
  'a VError without new': [
    'verror',
    function caller(VError, cause) {
      return [VError(cause, 'save')];
    },
  ],
  'a subclass of VError': [
    'verror',
    function caller(VError, cause) {
      class SaveError extends VError {}
      return [new SaveError(cause, 'save')];
    },
  ],
  'a zerr with no parent': [
    'zerr',
    function caller(zerr) {
      return [new (zerr('Save', 'save %'))('a.txt')];
    },
  ],
  'a zerr with a parent, without new': [
    'zerr',
    function caller(zerr, cause) {
      return [zerr('Save', 'save %')(cause, 'a.txt')];
    },
  ],
  'an SError of error': [
    'error',
    function caller({ SError }) {
      return [new SError('save', {})];
    },
  ],
  'an RError': [
    'rerror',
    function caller(RError) {
      return [new RError({ name: 'SAVE', message: 'save' })];
    },
  ],
  'a cannot error': [
    'cannot',
    function caller(Cannot) {
      return [new Cannot('save', 'a.txt')];
    },
  ],
};

/** What is wrong with the stacks of /native on the engine that runs this. */
export function stackFaults(libraries) {
  const headings = Object.entries({ ...WRAPPERS, ...WAYS }).flatMap(([title, [name, make]]) => {
    const [native, legacy] = [`${name}/native`, name].map(
      (entry) => [make(libraries[entry], new TypeError('root'))].flat()[0],
    );
    const [heading, legacyHeading] = [native, legacy].map(({ stack }) => stack.split('\n')[0]);
    // Bun overlooks a name that is inherited from further up, on both entries.
    const names = [native.name, legacyHeading.split(':')[0]];
    const isRight = names.some((shown) => heading === `${shown}: ${native.message}`);
    return isRight ? [] : `${title}: the stack starts with "${heading}"`;
  });
  const frames = Object.entries(WAYS).flatMap(([title, [name, make]]) => {
    const [{ stack }] = make(libraries[`${name}/native`], new TypeError('root'));
    const frame = stack.split('\n').find((line) => /^\s+at /.test(line));
    return /\bcaller\d* /.test(frame) ? [] : `${title}: the first frame is "${frame}"`;
  });
  return [...headings, ...frames];
}

/** For the engines that write no heading: the stack of each way, and what core's readers make of it. */
export function stacksAndReadings(libraries, { fullStack, toNative }) {
  return Object.entries(WAYS).map(([title, [name, make]]) => {
    const [err] = make(libraries[`${name}/native`], new TypeError('root'));
    const [heading, stack] = [`${err.name}: ${err.message}`, err.stack];
    const readings = [fullStack(err), toNative(err).stack];
    err.message = 'edited';
    return { title, heading, stack, readings, edited: fullStack(err) };
  });
}
