// These run `migrate` in this process, since starting the checker anew would be most of each test's time.
import { stripVTControlCharacters } from 'node:util';
import ts from 'typescript';
import { vi } from 'vitest';
import { createProject } from '../../../test/kit/project';
import { migrate as command } from '../src/migrate/migrate';
import { snapshot } from './causeway';

// For the same reason, all the programs of a test file share TypeScript's own declarations.
vi.mock('typescript', async () => {
  const original = (await import('node:module')).createRequire(import.meta.url)('typescript');
  const libraries = new Map();
  const createSourceFile = (name, ...rest) => {
    const file = libraries.get(name) ?? original.createSourceFile(name, ...rest);
    if (/lib\.[\w.]+\.d\.ts$/.test(name)) libraries.set(name, file);
    return file;
  };
  return { default: { ...original, createSourceFile } };
});

/** Compiles the files, and gives what the compiler says of them. */
export function compile(files, options) {
  const getSourceFile = (name, version) =>
    ts.createSourceFile(name, ts.sys.readFile(name), version, true);
  const host = { ...ts.createCompilerHost(options), getSourceFile };
  const program = ts.createProgram(files, options, host);
  program.emit();
  return ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}

/** What a strict compiler says of a file. */
export function problemsIn(file, lib) {
  const options = { strict: true, types: [], skipLibCheck: true, noEmit: true };
  return compile([file], { ...options, lib: [`lib.${lib}.d.ts`] });
}

/** What `migrate` prints in this folder. */
export async function outputOfMigrate(project, { paths = [], ...options }) {
  const before = process.cwd();
  const [stdout] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  process.chdir(project);
  try {
    await command(paths, options);
    return stripVTControlCharacters(stdout.mock.calls.map(([text]) => text).join(''));
  } finally {
    process.chdir(before);
    vi.restoreAllMocks();
  }
}

/** Runs `migrate --write` on a folder or on new files, and gives its JSON with the files after it. */
export async function migrate(files, to, options = {}) {
  const project =
    typeof files === 'string' ? files : createProject({ 'package.json': {}, ...files });
  const output = await outputOfMigrate(project, { to, write: true, json: true, ...options });
  return { ...JSON.parse(output), files: snapshot(project), project };
}
