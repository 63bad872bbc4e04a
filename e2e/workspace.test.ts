// A result that turbo reuses when it should not is a check that can't fail.
import { appendFileSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { LIBRARIES, REPOSITORY, run, tryRun, writeFiles } from '../test/kit/project';
import { copyRepository } from './repository';

const bin = (name) => join(REPOSITORY, 'node_modules/.bin', name);

const checkout = copyRepository();
symlinkSync(join(REPOSITORY, 'node_modules'), join(checkout, 'node_modules'));
writeFileSync(join(checkout, '.git/info/exclude'), 'node_modules\n');

function hashesOf(...tasks) {
  const env = { TURBO_TELEMETRY_DISABLED: '1' };
  const plan = JSON.parse(run(checkout, [bin('turbo'), 'run', ...tasks, '--dry=json'], { env }));
  return plan.tasks
    .filter(({ task }) => tasks.includes(task))
    .map(({ taskId, hash }) => `${taskId} ${hash}`);
}

/** The packages in which these tasks run again after a change to `file`. The root is `//`. */
function rerunAfter(file, ...tasks) {
  const path = join(checkout, file);
  const [text, before] = [readFileSync(path), hashesOf(...tasks)];
  appendFileSync(path, '\n');
  const changed = hashesOf(...tasks).filter((hash) => !before.includes(hash));
  writeFileSync(path, text);
  return changed.map((hash) => hash.replace(/#.*/, '')).sort();
}

const SPANNING = ['//', '@causeway/cli', '@causeway/core'];
const ALL = [...SPANNING, ...LIBRARIES.map((name) => `${name}-compat`)].sort();

it.each([
  ['packages/core/src/stack/join.ts', ALL],
  ['test/kit/compare.ts', ALL],
  ['tooling/bundle.ts', ALL],
  ['tooling/vitest.ts', ALL],
  ['packages/zerr-compat/src/stack.ts', [...SPANNING, 'zerr-compat']],
  ['packages/zerr-compat/test/cases.ts', ['//', 'zerr-compat']],
  ['packages/cli/template/verror.ts', SPANNING],
  ['test/native/hard-errors.ts', ['//', '@causeway/core']],
  ['test/native/samples.ts', ALL.filter((name) => name !== '@causeway/cli')],
  ['test/native/contract.ts', ['//', ...ALL.filter((name) => name.endsWith('-compat'))]],
  ['docs/reference.md', ['//', '@causeway/cli']],
  ['docs/logging.md', ['//', '@causeway/cli']],
])('a change to %s reruns the tests that it can affect, and no others', (file, packages) => {
  expect(rerunAfter(file, 'test', 'test:shared')).toEqual(packages);
});

it.each([
  ['packages/core/src/stack/join.ts', 'typecheck'],
  ['tsconfig.base.json', 'typecheck'],
  ['.oxlintrc.json', 'lint'],
])('a change to %s reruns %s everywhere', (file, task) => {
  expect(rerunAfter(file, task, `${task}:root`)).toEqual(ALL);
});

it('loading a tsup.config.ts writes nothing', () => {
  const status = () => run(checkout, ['git', 'status', '--porcelain', '--ignored', '-uall']);
  const before = status();
  for (const folder of ['core', 'cli', 'zerr-compat'])
    run(join(checkout, 'packages', folder), [bin('tsx'), 'tsup.config.ts']);
  expect(status()).toBe(before);
});

it.each([
  ['zerr-compat', 'src/a.ts', "import type { B } from './b';\nexport type A = B[];", 'no-cycle'],
  ['zerr-compat', 'src/c.ts', "export { inspect } from 'node:util';", 'no-restricted-imports'],
  ['core', 'src/stack/c.ts', "export { chain } from '../readers/chain';", 'no-restricted-imports'],
  [
    'cli',
    'src/swap/managers/c.ts',
    "export { planSwap } from '../plan/plan';",
    'no-restricted-imports',
  ],
  ['cli', 'src/c.ts', 'export function untyped() {}', 'explicit-function-return-type'],
])('in %s, the linter refuses a %s with %j', (name, file, text, rule) => {
  const folder = join(checkout, 'packages', name);
  const files = {
    [file]: text,
    'src/b.ts': "import type { A } from './a';\nexport interface B { a: A }",
  };
  writeFiles(folder, files);
  const { status, stdout } = tryRun(folder, ['npm', 'run', 'lint']);
  for (const added of Object.keys(files)) rmSync(join(folder, added));
  expect([status, stdout]).toEqual([1, expect.stringContaining(rule)]);
});
