// Prints every figure. Name sections to run only those: `npm run bench -- construct size`.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { browserBundle, gzippedSize } from './bundle-size.js';
import { CLI_CASES } from './cli.js';
import { loadTimes } from './load-time.js';
import { writeLocalModule } from './local-module.js';
import { median } from './measure.js';
import { findNodes } from './nodes.js';
import { MEASURED } from './rows.js';
import { COLUMNS } from './subjects.js';

const LIBRARIES = readdirSync(new URL('../packages', import.meta.url)).flatMap(
  (folder) => /^(.+)-compat$/.exec(folder)?.[1] ?? [],
);
const MEASURE_ROW = fileURLToPath(new URL('measure-row.js', import.meta.url));
// The engine compiles a little differently in each process.
const PROCESSES = 5;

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

/** @param {string} section */
function printMeasured(section) {
  const { heading = '', rows = [] } = MEASURED[section] ?? {};
  for (const [version, node] of findNodes()) {
    printHead(`${heading}, on Node ${version}`);
    for (const [row, [title]] of rows.entries()) {
      const args = ['--expose-gc', MEASURE_ROW, section, String(row)];
      const runs = Array.from({ length: PROCESSES }, () =>
        JSON.parse(execFileSync(node, args).toString()),
      );
      const figures = COLUMNS.map((column) => [column, median(runs.map((run) => run[column]))]);
      printRatios(title, Object.fromEntries(figures), 1);
    }
  }
}

/** @type {Record<string, () => unknown>} */
const SECTIONS = {
  ...Object.fromEntries(Object.keys(MEASURED).map((name) => [name, () => printMeasured(name)])),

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
writeLocalModule();
for (const name of asked) SECTIONS[name]?.();
