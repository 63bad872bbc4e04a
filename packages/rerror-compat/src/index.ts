import {
  joinStacks,
  joinTexts,
  keepName,
  splitAfterLines,
  stackFrom,
} from '@causeway/core/internal';
import type Public from '../types/index';
import { problemWith, type Options } from './options';

interface State extends Public {
  _err: Error;
}

const NOT_AN_ERROR =
  'expected optional option cause to be either undefined or an instance of Error';

// A function, not a class: rerror is compiled to ES5, so old-style subclasses can call it.
function RError(this: State, options: string | Options): void {
  if (typeof options === 'string') {
    this.name = options;
    this.message = '';
  } else {
    const message = problemWith(options) ?? (isAcceptable(options.cause) ? '' : NOT_AN_ERROR);
    if (message) throw new api({ name: 'INVALID_ARGS', message });
    this.name = options.name;
    this.message = options.message || '';
    this.cause = options.cause as Error;
  }
  // Made right here, because `stack` drops exactly one frame of it.
  this._err = new Error();
  const { cause } = this;
  this.chain = [this as Public | Error].concat(
    cause instanceof api ? cause.chain : cause instanceof Error ? [cause] : [],
  );
}

// 'e' is what the original's minifier left it with.
const api = keepName(RError, 'e') as unknown as typeof Public;
const prototype: State = RError.prototype;

function isAcceptable(cause: unknown): boolean {
  return cause === undefined || cause instanceof Error || cause instanceof api;
}

function headline({ name, message }: Error): string {
  return name + (message ? ': ' + message : '');
}

// The first link is always the error itself, whatever a program has done to `chain`.
function linkAt(error: State, link: Error, index: number): Error {
  return index > 0 ? link : error;
}

function addGetter(key: string, read: (error: State) => string): void {
  Object.defineProperty(prototype, key, {
    get: function (this: State) {
      return read(this);
    },
    configurable: true,
  });
}

addGetter('stack', ({ _err: { stack } }) => {
  if (!stack) return '';
  const [, ...frames] = splitAfterLines(stack, 1).frames;
  return stackFrom({ heading: 'Error', frames });
});
addGetter('why', (error) =>
  joinTexts(error.chain, ' <- ', (link, at) => headline(linkAt(error, link, at))),
);
addGetter('stacks', (error) =>
  joinStacks(error.chain, '\n<- ', (link, at) => linkAt(error, link, at).stack),
);

prototype.hasCause = function (name) {
  return this.chain.some((link) => link.name === name);
};

prototype.toJSON = function () {
  return { name: this.name, message: this.message, why: this.why, stacks: this.stacks };
};

prototype.toString = function () {
  return headline(this);
};

export default api;
