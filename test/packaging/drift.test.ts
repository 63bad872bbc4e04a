// The public types are written by hand. This sets them against what the built packages really have.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { LIBRARIES, projectWithShims, REPOSITORY, run, writeFiles } from '../kit/project';

const TYPED = "{ type: 't', message: 'm' }";
const VERROR = [
  'new lib.VError()',
  'new lib.SError()',
  'new lib.WError()',
  'new lib.MultiError([cause])',
];
const ERROR = [
  'lib.SError',
  'lib.WError',
  'lib.MultiError',
  "lib.errorf('m')",
  "lib.wrapf('m', cause)",
  'new lib.MultiError([cause])',
];
const BERRORS = [
  'lib.BError',
  'lib.BErrors',
  "new lib.BError('m', { statusCode: 1, errorCode: 'c', data: { a: 1 } })",
];
const RERROR = ["new lib({ name: 'A', cause })"];
const ZERR = ["lib('A')('m')"];
const ERRR = ["lib.newError('m')", "lib.newError('m').get()"];
const CANNOT = ["lib('a', 'b', 'c')"];

/** For each entry, expressions for what it makes. The entry itself, `lib`, is always compared. */
const SAMPLES = {
  verror: VERROR,
  'verror/native': VERROR,
  rerror: RERROR,
  'rerror/native': RERROR,
  zerr: ZERR,
  'zerr/native': ZERR,
  errr: ERRR,
  'errr/native': ERRR,
  error: ERROR,
  'error/native': ERROR,
  'error/typed': [`lib(${TYPED})()`],
  'error/wrapped': [`lib(${TYPED})(cause)`],
  'error/io': ["lib(cause, 'm')"],
  'error/option': ["lib('m')"],
  'error/validation': ['lib([cause])'],
  cannot: CANNOT,
  'cannot/native': CANNOT,
  'cannot/v0': CANNOT,
  berrors: BERRORS,
  'berrors/helpers': [],
  'berrors/short-codes': BERRORS,
};

// What the language gives, and the private-looking fields, which the types leave out on purpose.
const UNLISTED =
  /^(?:_|jse_|ase_|super_$|(?:name|message|stack|length|prototype|constructor|arguments|caller|toString)$|\d+$)/;

const project = projectWithShims();
const entries = Object.entries(SAMPLES).map(([entry, samples]) => [entry, ['lib', ...samples]]);
const fileOf = (entry) => join(project, `${entry}.cts`);
for (const [entry, samples] of entries) {
  const code = `import lib = require('${entry}'); const cause = new Error('c'); [${samples}];`;
  writeFiles(project, { [`${entry}.cts`]: code });
}
const options = { strict: true, module: ts.ModuleKind.Node16, lib: ['lib.es2022.d.ts'], types: [] };
const program = ts.createProgram(Object.keys(SAMPLES).map(fileOf), options);
const checker = program.getTypeChecker();

/** For each sample, its declared members, with the `typeof` that each promises where it promises one. */
function declaredIn(entry) {
  const samples = program.getSourceFile(fileOf(entry)).statements.at(-1).expression.elements;
  return samples.map((sample) =>
    checker
      .getPropertiesOfType(checker.getTypeAtLocation(sample))
      .filter(
        ({ declarations = [] }) =>
          !declarations.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile())) ||
          declarations.length > 1,
      )
      .map((member) => ({
        name: member.name,
        isOptional: Boolean(member.flags & ts.SymbolFlags.Optional),
        kind: kindOf(checker.getTypeOfSymbol(member)),
      })),
  );
}

function kindOf(type) {
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return 'function';
  if (type.flags & ts.TypeFlags.StringLike) return 'string';
  if (type.flags & ts.TypeFlags.NumberLike) return 'number';
  if (type.flags & ts.TypeFlags.BooleanLike) return 'boolean';
  return checker.isArrayType(type) ? 'object' : undefined;
}

/** For each sample, the `typeof` of each member that it has, or inherits from the library. */
function builtIn(entry, samples) {
  const script = `const lib = require('${entry}'), cause = new Error('c');
    const ends = [null, Object.prototype, Function.prototype, Error.prototype, Error];
    const keysOf = (o) => ends.includes(o) ? [] : [...Object.getOwnPropertyNames(o), ...keysOf(Object.getPrototypeOf(o))];
    const kinds = (o) => keysOf(o).filter((key) => !${UNLISTED}.test(key)).map((key) => [key, typeof o[key]]);
    fs.writeSync(1, JSON.stringify([${samples}].map((o) => Object.fromEntries(kinds(o)))));
    process.reallyExit(0);`;
  return JSON.parse(run(project, ['node', '-e', `{${script}}`]));
}

describe.each(entries)('%s', (entry, samples) => {
  const [declared, built] = [declaredIn(entry), builtIn(entry, samples)];

  it.each(samples.map((sample, at) => [sample, at]))('%s is as its type says', (_, at) => {
    // Only bundlers give rerror's `default`. e2e/resolution.test.ts covers that.
    const promised = declared[at].filter(({ name }) => !UNLISTED.test(name) && name !== 'default');
    const untrue = promised.filter(({ name, isOptional, kind }) =>
      name in built[at] ? kind && kind !== built[at][name] : !isOptional,
    );
    // Every Error is declared with a `cause`.
    const undeclared = Object.keys(built[at]).filter(
      (key) => key !== 'cause' && !promised.some(({ name }) => name === key),
    );
    expect({ untrue, undeclared }).toEqual({ untrue: [], undeclared: [] });
  });
});

it('every entry has samples', () => {
  const all = LIBRARIES.flatMap((name) =>
    readdirSync(join(REPOSITORY, `packages/${name}-compat/dist`))
      .filter((file) => /^[^.]+\.mjs$/.test(file) && file !== (name === 'berrors' && 'native.mjs'))
      .map((file) => `${name}/${file}`.replace(/(?:\/index)?\.mjs$/, '')),
  );
  expect(Object.keys(SAMPLES).sort()).toEqual(all.sort());
});
