import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { compile, STRICTEST } from '../kit/compile';
import {
  projectWithOriginals,
  projectWithShims,
  REPOSITORY,
  run,
  tsc,
  writeFiles,
} from '../kit/project';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const [originals, shims] = [projectWithOriginals(), projectWithShims()];
for (const project of [originals, shims]) cpSync(fixtures, project, { recursive: true });
cpSync(
  join(REPOSITORY, 'node_modules/@types/verror'),
  join(originals, 'node_modules/@types/verror'),
  { recursive: true },
);

const failures = (results) => Object.entries(results).filter(([, errors]) => errors.length > 0);

const MATRIX = [
  { module: 'commonjs', moduleResolution: 'node10' },
  { module: 'esnext', moduleResolution: 'node10' },
  { module: 'node16', moduleResolution: 'node16' },
  { module: 'esnext', moduleResolution: 'bundler' },
  { module: 'preserve', moduleResolution: 'bundler' },
].flatMap((base) => [true, false].map((esModuleInterop) => ({ ...base, esModuleInterop })));

describe('what compiles against the originals compiles against the shims', () => {
  const compiledSomewhere = new Set();

  it.each(MATRIX)('with $module, $moduleResolution and interop $esModuleInterop', (settings) => {
    // A project can only import a library that has no types with this check off.
    const loose = { ...settings, noImplicitAny: false };
    const before = compile(originals, 'swap', loose);
    for (const [file, errors] of Object.entries(before)) {
      if (errors.length === 0) compiledSomewhere.add(file);
    }
    const broken = failures(compile(shims, 'swap', loose)).filter(
      ([file]) => !(before[file]?.length > 0),
    );
    expect(broken).toEqual([]);
  });

  it('and each fixture compiles against the originals somewhere', () => {
    const unused = readdirSync(join(fixtures, 'swap')).filter(
      (name) => !compiledSomewhere.has(join('swap', name)),
    );
    expect(unused).toEqual([]);
  });

  it('with noImplicitOverride, for a subclass that declares its cause', () => {
    const settings = { module: 'node16', noImplicitOverride: true };
    for (const project of [originals, shims]) {
      expect(compile(project, 'swap', settings)[join('swap', 'berrors.ts')]).toEqual([]);
    }
  });
});

it.each([
  { module: 'nodenext' },
  { module: 'preserve', exactOptionalPropertyTypes: true },
  { module: 'commonjs', esModuleInterop: true, lib: ['es2018'], target: 'es2018' },
])('the shims infer, and each subpath has types, with %j', (settings) => {
  expect(failures(compile(shims, 'shim', { ...settings, types: [] }))).toEqual([]);
});

it.each([{ module: 'nodenext' }, { module: 'esnext', moduleResolution: 'bundler' }])(
  '`export *` hands on a /native entry, with %j',
  (settings) => expect(failures(compile(shims, 'barrel', { ...settings, types: [] }))).toEqual([]),
);

it('what a release once broke compiles under the strictest flags', () => {
  const results = compile(shims, 'shim', { module: 'preserve', types: [], ...STRICTEST });
  expect(results[join('shim', 'released.ts')]).toEqual([]);
});

it('the types of verror and its /native resolve on TypeScript 3.9', () => {
  writeFiles(shims, {
    'old.ts': `import { WError } from 'verror'; import { VError } from 'verror/native';
      export const text: string = new VError(new WError('m'), 'm').shortMessage;
      export const file: string = new VError<{ file: string }>({ info: { file: 'a' } }).info.file;
      export const other = new VError({ info: { file: 'a' } }).info.other;`,
  });
  expect(run(shims, [...tsc('3.9'), ...'--noEmit --strict old.ts'.split(' ')])).toBe('');
});
