import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { run, writeFiles } from '../test/kit/project';
import { BUNDLERS, OUTPUT } from './bundlers';
import { runInWorkerd } from './runtimes/engines';
import { differences, LOADERS, observeIn, onNode, project } from './runtimes/harness';
import { BUN, DENO, tool } from './tools';

function isExcused(title, original) {
  const text = JSON.stringify(original);
  // Bun can't quote the source of a failed assertion, so there the shim has Node's message.
  if (text.includes('false == true')) return true;
  // Bun's header is shorter than zerr expects, so its stack starts with half a frame of its own.
  return title === 'zerr: a parent' && text.includes('node_modules/zerr/');
}

const node = (major) => [`Node ${major}`, [tool(`node-${major}/bin/node`)]];

describe.each([
  node(12),
  node(14),
  node(16),
  node(18),
  [`Node ${process.version}`, [process.execPath]],
  node(22),
  node(24),
  node(26),
  ['Bun', [BUN]],
  ['Deno', [DENO, 'run', '--allow-all', '--no-lock', '--node-modules-dir=manual']],
])('%s', (_, command) => {
  it.each(LOADERS)('%s gives what the originals give there, or else on this Node', (loader) => {
    writeFiles(project, {
      'probe.cjs':
        "console.log(typeof require('util').isUndefined, typeof require('util').isError)",
    });
    const [isUndefined, isError] = run(project, [...command, 'probe.cjs'])
      .trim()
      .split(' ');
    const crashing = [
      isUndefined !== 'function' && 'errr',
      isError !== 'function' && 'error/wrapped',
    ];
    const originals = Object.entries(observeIn(command, 'originals.cjs', 'exact')).filter(
      ([name]) => !crashing.includes(name),
    );
    const others = Object.entries(onNode).filter(
      ([name]) => !originals.some(([other]) => other === name),
    );

    expect(
      differences(observeIn(command, loader, 'exact'), Object.fromEntries(originals), isExcused),
    ).toEqual([]);
    expect(differences(observeIn(command, loader, 'portable'), Object.fromEntries(others))).toEqual(
      [],
    );
  });

  it('/native starts a stack with the name, the message and the caller', () => {
    expect(observeIn(command, 'by-require.cjs', 'stacks')).toEqual([]);
  });
});

it.each(LOADERS)('workerd, %s', (loader) => {
  const contents = `import './cases.js'; import './observer.js'; import './libraries.js';
    export default { test: () => console.log('OBSERVED' + observe({ portable: true }) + 'STACKS' + stackFaults()) };`;
  const options = {
    absWorkingDir: project,
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
  };
  buildSync({ ...options, entryPoints: [loader], outfile: 'libraries.js', minify: true });
  buildSync({ ...options, stdin: { contents, resolveDir: project }, outfile: 'worker.js' });
  const [, observed, stackFaults] = /OBSERVED(.*)STACKS(.*)/.exec(runInWorkerd(project));
  expect(differences(JSON.parse(observed), onNode)).toEqual([]);
  expect(JSON.parse(stackFaults)).toEqual([]);
});

it.each(['webpack 5', 'Rollup', 'esbuild'])(
  'a %s bundle finds util on Node 18, which has no getBuiltinModule',
  async (name) => {
    writeFiles(project, {
      'inspect.js': `import VError from 'verror'; console.log(new VError('%j', new URLSearchParams('a=1')).message);`,
    });
    await BUNDLERS[name](project, 'inspect.js');
    expect(run(project, [tool('node-18/bin/node'), OUTPUT])).toBe(
      "URLSearchParams { 'a' => '1' }\n",
    );
  },
);

it('an engine without Error.captureStackTrace', () => {
  writeFiles(project, { 'no-capture.cjs': 'delete Error.captureStackTrace;' });
  const observed = observeIn(
    [process.execPath, '--require', './no-capture.cjs'],
    'by-require.cjs',
    'portable',
  );
  expect(differences(observed, onNode)).toEqual([]);
});

it("Jest's sandboxed realm", () => {
  writeFiles(project, {
    'realm.test.js': `
      require('./cases.js');
      require('./observer.js');
      test('writes what it sees', () => {
        require('./by-require.cjs');
        require('fs').writeFileSync('observed.json', observe({ portable: true }));
      });
      test.each(['verror', 'verror/native'])('%s takes an error of the outer realm for a cause', (specifier) => {
        const VError = require(specifier);
        let outer;
        try { require('fs').readFileSync('absent'); } catch (err) { outer = err; }
        expect(outer instanceof Error).toBe(false);
        expect(VError.cause(new VError(outer, 'm'))).toBe(outer);
      });`,
  });
  run(project, [
    'node',
    tool('jest/bin/jest.js'),
    '--no-watchman',
    '--transform={}',
    'realm.test.js',
  ]);
  expect(
    differences(JSON.parse(readFileSync(join(project, 'observed.json'), 'utf8')), onNode),
  ).toEqual([]);
});
