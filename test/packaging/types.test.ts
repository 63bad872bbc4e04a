import { cpSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { projectWithOriginals, projectWithShims, REPOSITORY } from '../kit/project';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const [originals, shims] = [projectWithOriginals(), projectWithShims()];
for (const project of [originals, shims]) cpSync(fixtures, project, { recursive: true });
cpSync(
  join(REPOSITORY, 'node_modules/@types/verror'),
  join(originals, 'node_modules/@types/verror'),
  { recursive: true },
);

const parsed = new Map();

/** The errors of each fixture in `folder`, with those of the package's own declarations. */
function compile(project, folder, settings) {
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      target: 'es2022',
      lib: ['es2022'],
      types: ['node'],
      typeRoots: [join(REPOSITORY, 'node_modules/@types')],
      ...settings,
    },
    project,
  );
  expect(errors).toEqual([]);
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  // The standard library is most of the work, and the same each time.
  host.getSourceFile = (file, ...rest) => {
    if (!file.startsWith(REPOSITORY)) return getSourceFile(file, ...rest);
    const key = `${file} ${rest[0].impliedNodeFormat}`;
    if (!parsed.has(key)) parsed.set(key, getSourceFile(file, ...rest));
    return parsed.get(key);
  };
  const names = readdirSync(join(project, folder)).map((name) => join(project, folder, name));
  const program = ts.createProgram(names, options, host);
  return Object.fromEntries(
    program
      .getSourceFiles()
      .filter(({ fileName }) => fileName.startsWith(project))
      .map((file) => [
        relative(project, file.fileName),
        ts.getPreEmitDiagnostics(program, file).map(({ start, messageText }) => {
          const { line } = file.getLineAndCharacterOfPosition(start ?? 0);
          return `${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
        }),
      ]),
  );
}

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
