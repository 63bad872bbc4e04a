// Prints the tables of docs/performance.md. Name sections to run only those: `npm run bench -- load`.
import { cpus } from 'node:os';
import { browserBundle, gzippedSize } from './bundle-size.js';
import { CLI_CASES } from './cli.js';
import { loadTimes } from './load-time.js';
import { bytesHeld, timeAll } from './measure.js';
import { COLUMNS, CONSTRUCTIONS, floor, HELPERS, implementationsOf, WRAP } from './subjects.js';

const LIBRARIES = ['verror', 'rerror', 'zerr', 'errr', 'error', 'cannot', 'berrors'];
const DEPTHS = [10, 1000, 10_000];

/** @param {...unknown} cells */
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/**
 * @param {string} title
 * @param {string[]} columns
 */
function printHead(title, columns = COLUMNS) {
  console.log(`\n## ${title}\n`);
  printRow('Case', ...columns);
  printRow('---', ...columns.map(() => '--:'));
}

/**
 * @param {string} title
 * @param {Record<string, number | undefined>} figures by column
 * @param {number | undefined} unit
 */
function printRatios(title, figures, unit = NaN) {
  printRow(
    title,
    ...COLUMNS.map((column) => (figures[column] ? (figures[column] / unit).toFixed(2) : '')),
  );
}

/**
 * @template Result
 * @param {string} library
 * @param {(implementation: import('./subjects.js').Library, column: string) => Result} use
 */
function byColumn(library, use) {
  return Object.fromEntries(
    Object.entries(implementationsOf(library)).map(([column, loaded]) => [
      column,
      use(loaded, column),
    ]),
  );
}

/**
 * @param {string} heading
 * @param {(create: () => Error) => () => unknown} toTask
 */
async function timeConstructions(heading, toTask) {
  printHead(`${heading}, as a multiple of the floor`);
  // A stack costs less to capture until the frames of the harness have been optimised.
  for (let warmUp = 0; warmUp < 3; warmUp++) await timeAll({ floor: toTask(floor) });
  for (const [title, library, prepare] of CONSTRUCTIONS) {
    const times = await timeAll({
      floor: toTask(floor),
      ...byColumn(library, (loaded) => toTask(prepare(loaded))),
    });
    printRatios(title, times, times.floor);
  }
}

/** @type {Record<string, () => unknown>} */
const SECTIONS = {
  construct: () => timeConstructions('Construction', (create) => create),
  stack: () =>
    timeConstructions('Construction and reading `stack`', (create) => () => create().stack),

  async chains() {
    printHead('Chain helpers, in nanoseconds a link (blank: too deep for that library)');
    for (const [title, library, call] of HELPERS) {
      for (const depth of DEPTHS) {
        const tasks = byColumn(library, (loaded, column) => {
          // nerror's helpers and cannot's message are quadratic, and openagenda's constructor recursive.
          if (depth > 1000 && library === 'cannot' && column === 'original') return undefined;
          if (depth > 1000 && ['nerror', 'openagenda'].includes(column)) return undefined;
          let err = new Error('root');
          for (let links = 1; links < depth; links++) err = WRAP.get(library)?.(loaded, err) ?? err;
          return () => call(loaded, err);
        });
        printRatios(`${title}, ${depth}`, await timeAll(tasks, 5), depth);
      }
    }
  },

  async lengths() {
    printHead('VError messages of text and `%%`, in nanoseconds a character');
    for (const length of [1000, 10_000, 100_000]) {
      const text = 'twenty characters %%'.repeat(length / 20);
      printRatios(
        `${length}`,
        await timeAll(
          byColumn(
            'verror',
            ({ VError }) =>
              () =>
                new VError(text),
          ),
          5,
        ),
        length,
      );
    }
  },

  memory() {
    printHead('Memory held by an error, as a multiple of the floor');
    for (const [title, library, prepare] of CONSTRUCTIONS) {
      printRatios(
        title,
        byColumn(library, (loaded) => bytesHeld(prepare(loaded))),
        bytesHeld(floor),
      );
    }
  },

  load() {
    printHead('Load time, as a multiple of an empty package with an `exports` map');
    for (const name of LIBRARIES) {
      const specifiers = {
        original: name === 'cannot' ? 'cannot/index.js' : name,
        shim: `${name}-compat`,
        '/native': `${name}-compat/native`,
        ...(name === 'verror' && { nerror: '@netflix/nerror', openagenda: '@openagenda/verror' }),
      };
      const times = loadTimes(Object.values(specifiers));
      const figures = Object.entries(specifiers).map(([column, specifier]) => [
        column,
        times[specifier],
      ]);
      printRatios(name, Object.fromEntries(figures), times.empty);
    }
  },

  cli() {
    printHead('The CLI', ['seconds', 'as a multiple of `--version`']);
    for (const [title, time] of Object.entries(CLI_CASES)) {
      const { seconds, startUp } = time();
      printRow(title, seconds.toFixed(2), (seconds / startUp).toFixed(0));
    }
  },

  size() {
    printHead('Size for a browser, in bytes minified and gzipped', ['shim', '/native']);
    for (const name of LIBRARIES) {
      const programs = ['', '/native'].map(
        (path) => `import shim from '${name}-compat${path}'; globalThis.shim = shim;`,
      );
      printRow(name, ...programs.map((program) => gzippedSize(browserBundle(program))));
    }
  },
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = asked.filter((name) => !Object.hasOwn(SECTIONS, name));
if (unknown.length > 0) {
  console.error(
    `No section is named ${unknown.join(' or ')}. There are: ${Object.keys(SECTIONS).join(', ')}.`,
  );
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of asked) await SECTIONS[name]?.();
