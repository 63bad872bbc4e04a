// For libraries with global effects, and for other runtimes: each side gets a process of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { assertSameObservation } from './compare';
import { esModuleOf, load } from './load';
import type { Observation, Options } from './run-case';

export type Observations = Record<string, Observation>;

/** Bundles a file that exports `cases` into a CommonJS module that exports `observeAll(library)`. */
function bundleCases(casesFile: string, folder: string, checksCrashes: boolean): string {
  const at = (path: string): string =>
    JSON.stringify(fileURLToPath(new URL(path, import.meta.url)));
  // Two files, because a frame is told to be the caller's by its file name.
  buildSync({
    entryPoints: [casesFile],
    outfile: join(folder, 'cases.cjs'),
    bundle: true,
    format: 'cjs',
  });
  const contents = `
    import { assertCrashIsMeant, runCase } from ${at('./run-case.ts')};
    import { cases } from './cases.cjs';
    export const observeAll = (library, options) => Object.fromEntries(
      Object.entries(cases).map(([name, run]) => {
        const observation = runCase(run, library, options);
        try {
          if (${checksCrashes}) assertCrashIsMeant(run, observation);
        } catch (error) {
          throw new Error(name + ': ' + error.message);
        }
        return [name, observation];
      }));`;
  const outfile = join(folder, 'observer.cjs');
  buildSync({
    stdin: { contents, resolveDir: folder },
    external: ['./cases.cjs'],
    outfile,
    bundle: true,
    format: 'cjs',
  });
  return outfile;
}

export function assertSameObservations(shim: Observations, original: Observations): void {
  if (Object.keys(original).length === 0) throw new Error('No case was run');
  for (const [name, expected] of Object.entries(original)) {
    try {
      assertSameObservation(shim[name] as Observation, expected);
    } catch (cause) {
      throw new Error(`${name}: ${(cause as Error).message}`, { cause });
    }
  }
}

interface Surroundings {
  env?: Record<string, string>;
  /** Code that runs before the library is loaded. */
  before?: string;
}

export function assertSameInOwnProcesses(
  casesFile: string,
  shim: string,
  original: string,
  { env = {}, before = '' }: Surroundings = {},
): void {
  const folder = mkdtempSync(join(tmpdir(), 'causeway-'));
  // A table's marks hold for a plain process. With frozen built-ins, say, the original crashes more often.
  const isPlainProcess = before === '' && Object.keys(env).length === 0;
  const observer = JSON.stringify(bundleCases(casesFile, folder, isPlainProcess));

  function observe(loader: string, lens: Options): Observations {
    // It skips the exit hooks, where cannot 0.1 would report the errors that the cases made.
    const script = `(async () => {
      ${before};
      const library = ${loader};
      setImmediate(() => {
        const text = JSON.stringify(require(${observer}).observeAll(library, ${JSON.stringify(lens)}));
        process.stdout.write(text, () => process.reallyExit(0));
      });
    })()`;
    const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 30 };
    return JSON.parse(execFileSync(process.execPath, ['-e', script], options).toString());
  }

  try {
    const loadOriginal = `require(${JSON.stringify(load.resolve(original))})`;
    for (const [loadShim, lens] of [
      [`require('${shim}')`, {}],
      [`(await import(${JSON.stringify(esModuleOf(shim))})).default`, { strict: true }],
    ] as const) {
      assertSameObservations(observe(loadShim, lens), observe(loadOriginal, lens));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
