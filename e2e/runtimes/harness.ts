// Every runtime runs the same two scripts. `cases.js` and `observer.js` define `observe(libraries)`,
// unminified, and the runtime's own way of loading packages supplies the libraries.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { assertSameObservations } from '../../test/kit/isolated';
import { load } from '../../test/kit/load';
import { projectWithShims, run } from '../../test/kit/project';
import { suites } from './all.cases';

const SPECIFIERS = Object.keys(suites);

const here = fileURLToPath(new URL('.', import.meta.url));

function script(contents) {
  return buildSync({
    stdin: { contents, resolveDir: here },
    bundle: true,
    target: 'node12',
    write: false,
  }).outputFiles[0].text;
}

const table = (valueOf, specifiers = SPECIFIERS) =>
  `{ ${specifiers.map((specifier, at) => `'${specifier}': ${valueOf(specifier, at)}`).join(', ')} }`;

function originalPath(specifier) {
  return JSON.stringify(
    load.resolve(specifier.replace(/^error\//, 'error-7/').replace(/^cannot$/, 'cannot/index.js')),
  );
}

export const project = projectWithShims({
  'cases.js': script(`
    import { suites } from './all.cases';
    import { stackFaults, stacksAndReadings } from './stacks';
    Object.assign(globalThis, { suites, stacksAndReadings });
    globalThis.stackFaults = () => JSON.stringify(stackFaults(globalThis.libraries));`),
  'observer.js': script(`
    import { runCase } from '../../test/kit/run-case';
    const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
    globalThis.observe = (options) => JSON.stringify(
      mapValues(globalThis.libraries, (library, specifier) => mapValues(globalThis.suites[specifier], (run) => runCase(run, library, { ...options, withNative: true }))));`),
  'by-require.cjs': `globalThis.libraries = ${table((specifier) => `require('${specifier}')`)};`,
  'by-import.mjs': `${SPECIFIERS.map((specifier, at) => `import m${at} from '${specifier}';`).join('\n')}
    globalThis.libraries = ${table((_, at) => `m${at}`)};`,
  'originals.cjs': `globalThis.libraries = ${table(
    (specifier) => `require(${originalPath(specifier)})`,
    SPECIFIERS.filter((specifier) => !specifier.endsWith('/native')),
  )};`,
  'main.mjs': `
    import { writeFileSync } from 'fs';
    import process from 'process';
    import './cases.js';
    import './observer.js';
    const [loader, mode, output] = process.argv.slice(2);
    const report = () =>
      writeFileSync(output, mode === 'stacks' ? stackFaults() : observe({ portable: mode === 'portable' }));
    import('./' + loader).then(() => setTimeout(report));`,
});

export const LOADERS = ['by-import.mjs', 'by-require.cjs'];

/** Runs the cases in a runtime that loads packages as Node does. The mode is exact, portable or stacks. */
export function observeIn(command, loader, mode) {
  run(project, [...command, 'main.mjs', loader, mode, 'observed.json'], {
    env: { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
  });
  return JSON.parse(readFileSync(join(project, 'observed.json'), 'utf8'));
}

/** What this Node gives: the originals where there are any, and else the /native entries. */
export const onNode = {
  ...observeIn([process.execPath], 'by-require.cjs', 'portable'),
  ...observeIn([process.execPath], 'originals.cjs', 'portable'),
};

/** The cases in which `actual` differs from `expected`, but for those that are excused. */
export function differences(actual, expected, isExcused = () => false) {
  return Object.entries(expected).flatMap(([specifier, cases]) =>
    Object.entries(cases).flatMap(([title, observation]) => {
      try {
        if (!isExcused(`${specifier}: ${title}`, observation))
          assertSameObservations(actual[specifier], { [title]: observation });
        return [];
      } catch (error) {
        return `${specifier}: ${error.message}`;
      }
    }),
  );
}
