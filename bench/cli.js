import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { BIN } from './bin.js';
import { median } from './measure.js';

const RUNS = 3;

// A user of verror from the example app, in functions of its own until it has about 130 lines.
const sample = readFileSync(new URL('../examples/app/store.js', import.meta.url), 'utf8');
const [header = '', body = ''] = sample.split(/(?=const SCHEMA)/);
const legacyFile = header + `(() => {\n${body}})();\n`.repeat(5);
const otherFile = legacyFile.replace(/const VError.*\n/, '').replaceAll('VError', 'Failure');

/** @returns {[path: string, text: string][]} */
function packages(/** @type {number} */ count) {
  const dependenciesOf = (/** @type {number} */ at) =>
    Object.fromEntries(
      [1, 2, 3, 4].map((step) => [at * 4 + step < count ? `p${at * 4 + step}` : 'verror', '*']),
    );
  return [
    ['package.json', JSON.stringify({ dependencies: { p0: '*' } })],
    ['node_modules/verror/package.json', JSON.stringify({ name: 'verror', version: '1.10.1' })],
    ...Array.from(
      { length: count },
      (_, at) =>
        /** @type {[string, string]} */ ([
          `node_modules/p${at}/package.json`,
          JSON.stringify({ name: `p${at}`, version: '1.0.0', dependencies: dependenciesOf(at) }),
        ]),
    ),
  ];
}

/** @returns {[path: string, text: string][]} */
function sources(/** @type {number} */ count) {
  return Array.from({ length: count }, (_, at) => [
    `src/${at % 100}/${at}.js`,
    at % 20 === 0 ? legacyFile : otherFile,
  ]);
}

/**
 * 1,500 files that all use verror, spread over this many workspaces.
 * @returns {[path: string, text: string][]}
 */
function workspaces(/** @type {number} */ count) {
  const manifestOf = (/** @type {number} */ at) =>
    JSON.stringify({ name: `p${at}`, private: true, dependencies: { verror: '1' } });
  /** @type {[path: string, text: string][]} */
  const files = [['package.json', JSON.stringify({ private: true, workspaces: ['packages/*'] })]];
  for (let at = 0; at < count; at++) files.push([`packages/p${at}/package.json`, manifestOf(at)]);
  for (let at = 0; at < 1500; at++) files.push([`packages/p${at % count}/src/${at}.js`, sample]);
  return files;
}

/**
 * @param {[path: string, text: string][]} files
 * @param {string[]} args
 * @returns {{ seconds: number, startUp: number }} the command's time, and that of `--version`
 */
function timeCommand(files, args) {
  const cwd = mkdtempSync(join(tmpdir(), 'causeway-'));
  const time = (/** @type {string[]} */ given) => {
    const start = performance.now();
    execFileSync(process.execPath, [BIN, ...given], { cwd, stdio: 'ignore' });
    return (performance.now() - start) / 1000;
  };
  try {
    for (const [path, text] of files) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    const medianOf = (/** @type {string[]} */ given) =>
      median(Array.from({ length: RUNS }, () => time(given)));
    return { seconds: medianOf(args), startUp: medianOf(['--version']) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export const CLI_CASES = {
  '`scan`, 2,000 packages': () => timeCommand(packages(2000), ['scan']),
  ...Object.fromEntries(
    ['local', 'native', 'plain'].map((target) => [
      `\`migrate --to ${target}\`, 10,000 files`,
      () => timeCommand(sources(10_000), ['migrate', '--to', target]),
    ]),
  ),
  '`migrate --to local`, 1,500 files in one workspace': () =>
    timeCommand(workspaces(1), ['migrate', '--to', 'local']),
  '`migrate --to local`, the same in 300 workspaces': () =>
    timeCommand(workspaces(300), ['migrate', '--to', 'local']),
};
