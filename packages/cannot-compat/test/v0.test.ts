import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { assertSameInOwnProcesses } from '../../../test/kit/isolated';

it('behaves as cannot 0.1.10 does', () => {
  const casesFile = fileURLToPath(new URL('v0.cases.ts', import.meta.url));
  assertSameInOwnProcesses(casesFile, 'cannot-compat/v0', 'cannot-0');
});

function runProgram(specifier, settings, body) {
  const program = `
    globalThis.__cannotConfig = ${JSON.stringify({ stackActive: false, ...settings })};
    process.on('uncaughtException', (err) => { console.log('uncaught', err.message); process.reallyExit(7); });
    const Cannot = require('${specifier}');
    ${body}`;
  const { status, stdout } = spawnSync(process.execPath, ['-e', program], { encoding: 'utf8' });
  return { status, stdout };
}

it.each([
  [
    'listeners on instances and constructors, with filters',
    {},
    `class Store {}
     const store = new Store();
     const log = (tag) => function (err, instance) { console.log(tag, err.code, instance === store, this === store); };
     Store.inform(log('class'));
     store.inform('save', 'the file', log('both'));
     store.inform('Save', log('action'));
     store.inform('load', log('other'));
     store.inform(log('all'));
     store.cannot('save', 'the file');
     console.log('same tick');`,
    'both cannot_save_the_file true true',
  ],
  [
    'createHook',
    {},
    `Cannot.createHook(function () { console.log(this.code); }); Cannot('a', 'b');`,
    'cannot_a_b',
  ],
  [
    'an unhandled error is thrown after the timeout',
    { timeout: 20 },
    `Cannot('a', 'b').createdAt -= 1000;`,
    'uncaught I could not a b',
  ],
  [
    'an unhandled error fails the exit',
    {},
    `Cannot('a', 'b'); try { process.exit(0); } catch (err) { console.log(err); }`,
    'found unhandled',
  ],
  [
    'a handled error holds nothing up',
    { timeout: 1e6 },
    `Cannot('a', 'b').handle(); console.log('done');`,
    'done',
  ],
  ['extendObject: false', { extendObject: false }, `console.log(typeof {}.cannot);`, 'undefined'],
  [
    'the other settings',
    { catchMethodName: 'onCannot', prefix: 'no', object: 'We' },
    `const err = Cannot('a', 'b'); console.log(typeof {}.onCannot, err.code, err.message);`,
    'function no_a_b We could not',
  ],
])('in a whole program: %s', (_, settings, body, expected) => {
  const ours = runProgram('cannot-compat/v0', settings, body);
  expect(ours).toEqual(runProgram('cannot-0', settings, body));
  expect(ours.stdout).toContain(expected);
});

it('handle() after unhandle() crashes only the original', () => {
  const body = `const err = Cannot('a', 'b'); err.unhandle(); err.handle();`;
  const [ours, theirs] = ['cannot-compat/v0', 'cannot-0'].map((name) =>
    runProgram(name, { timeout: 20 }, body),
  );
  expect([ours.stdout, theirs.stdout]).toEqual(['', expect.stringContaining('uncaught')]);
});

it('answers for 50,000 links and for a loop', () => {
  const { stdout } = runProgram(
    'cannot-compat/v0',
    { stackActive: true },
    `let err = 'root';
     for (let depth = 0; depth < 50000; depth++) err = Cannot('do', 'it', err);
     console.log(err.message.split('because').length, err.message.endsWith('root.'));
     const first = Cannot('a', 'b');
     console.log(first.because(Cannot('c', 'd', first)).message.split('because').length);`,
  );
  expect(stdout).toBe('50001 true\n3\n');
});

it.each(['cannot-compat', 'cannot-compat/native'])('%s has no side effects', (specifier) => {
  const body = `Cannot('a', 'b'); console.log(typeof {}.cannot, process.listenerCount('exit'));`;
  const baseline = runProgram('node:os', {}, body.replace("Cannot('a', 'b');", ''));
  expect(runProgram(specifier, {}, body)).toEqual(baseline);
});
