import { execFileSync } from 'node:child_process';
import { inherits, types } from 'node:util';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { load } from '../kit';
import { WRAPPERS } from './samples';

const cause = new TypeError('root');
const native = (name) => load(`${name}-compat/native`);

describe.each([
  ['VError', native('verror'), [cause, 'm']],
  ['WError', native('verror').WError, [cause, 'm']],
  ["verror's MultiError", native('verror').MultiError, [[cause]]],
  ['RError', native('rerror'), [{ name: 'A', message: 'm', cause }]],
  ['a class of zerr', native('zerr')('A'), [cause, 'm']],
  ["error's SError", native('error').SError, ['m', {}]],
  ["error's WError", native('error').WError, ['m', cause, {}]],
  ["error's MultiError", native('error').MultiError, [[cause]]],
  ['cannot', native('cannot'), ['a', 'b', cause]],
])('%s from /native', (_, Base, args) => {
  function OldStyle(this: object) {
    Base.call(this, ...args);
  }
  inherits(OldStyle, Base);
  const source = 'class Compiled extends Base { constructor() { super(...args) } }';
  const Compiled = new Function(
    'Base',
    'args',
    `${ts.transpile(source, { target: 'es5' })}; return Compiled`,
  )(Base, args);
  class Modern extends Base {}

  it.each([
    ['called', Base, () => Base(...args), true],
    ['extended by a class', Modern, () => new Modern(...args), true],
    ['extended the old way', OldStyle, () => new OldStyle(), false],
    ['extended by a class compiled to ES5', Compiled, () => new Compiled(), false],
  ])('can be %s', (_, Class, create, isReal) => {
    const [err, direct] = [create(), new Base(...args)];
    expect([err instanceof Class, err instanceof Base, types.isNativeError(err)]).toEqual([
      true,
      true,
      isReal,
    ]);
    expect([err.message, err.cause]).toEqual([direct.message, direct.cause]);
    const firstFrame = err.stack.split('\n')[1];
    expect(firstFrame).toContain('subclassing.test.ts');
    expect(firstFrame).not.toMatch(/new (?:Modern|OldStyle)/);
  });
});

it.each(['verror VError', 'verror WError', 'zerr', 'rerror', 'error WError'])(
  '%s from /native keeps its message with a frozen Error.prototype',
  (title) => {
    const [name, wrap] = WRAPPERS[title];
    const script = `Object.freeze(Error.prototype); (${wrap})(require('${name}-compat/native'), new Error('root')).message`;
    expect(execFileSync(process.execPath, ['-p', script], { encoding: 'utf8' })).toMatch(/^read f/);
  },
);
