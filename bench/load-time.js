import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './measure.js';

const PROCESSES = 41;
const INSTALLED = fileURLToPath(new URL('../node_modules', import.meta.url));
const DEPENDENCIES_OF_ORIGINALS = [
  'assert-plus',
  'core-util-is',
  'extsprintf',
  'tily',
  'tslib',
  'lodash',
  'react-is',
  'assertion-error',
  'depd',
  'inherits',
  'sprintf-js',
];

/**
 * The median milliseconds that `require` takes in a fresh process, for each specifier and for
 * 'empty', a package with nothing in it but an `exports` map.
 * @param {string[]} specifiers
 * @returns {Record<string, number>}
 */
export function loadTimes(specifiers) {
  const project = mkdtempSync(join(tmpdir(), 'causeway-'));
  const modules = join(project, 'node_modules');
  try {
    // Copied, because a workspace's link would cost the shims a `realpath` that users don't pay.
    const names = specifiers.map((specifier) => specifier.replace(/^((?:@[^/]+\/)?[^/]+).*/, '$1'));
    for (const name of new Set([...names, ...DEPENDENCIES_OF_ORIGINALS])) {
      cpSync(join(INSTALLED, name), join(modules, name), { recursive: true, dereference: true });
    }
    mkdirSync(join(modules, 'empty'));
    writeFileSync(join(modules, 'empty/package.json'), '{ "exports": { ".": "./index.js" } }');
    writeFileSync(join(modules, 'empty/index.js'), '');
    writeFileSync(
      join(project, 'time.js'),
      'const start = process.hrtime.bigint(); require(process.argv[2]); const end = process.hrtime.bigint(); console.log(Number(end - start) / 1e6);',
    );

    const samples = new Map(
      ['empty', ...specifiers].map((specifier) => [specifier, /** @type {number[]} */ ([])]),
    );
    for (let round = 0; round < PROCESSES; round++) {
      for (const [specifier, times] of samples) {
        times.push(
          Number(execFileSync(process.execPath, ['time.js', specifier], { cwd: project })),
        );
      }
    }
    return Object.fromEntries([...samples].map(([specifier, times]) => [specifier, median(times)]));
  } finally {
    rmSync(project, { recursive: true });
  }
}
