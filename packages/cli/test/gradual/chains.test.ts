// One expression may call `cause()` and `errors()` several times, and each call is rewritten by itself.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { projectWithShims, run, writeFiles } from '../../../../test/kit/project';
import { outputOfMigrate } from '../run-migrate';

const MAKE = `
  const leaf = new VError(new Error('root'), 'leaf')
  const many = new VError.MultiError([leaf])
  const middle = new VError(many, 'middle')
  const top = new VError(middle, 'top')
  const seen = []
`;
const CHAINS = [
  'seen.push(middle.cause().errors().length)',
  'seen.push(middle.cause()?.errors()[0].message)',
  'seen.push(middle?.cause().errors().length)',
  'seen.push(many.errors()[0].cause().message)',
  'seen.push((middle).cause().errors().length)',
  'seen.push((middle.cause()).errors()[0].cause().message)',
  'seen.push(top.cause().cause().errors()[0].cause().message)',
  'seen.push(top.cause().cause().message)',
  // With no semicolons, these must not continue the line before.
  'middle.cause().errors().forEach((one) => seen.push(one.message))',
  'top.cause().cause().message.replace(/.+/, (text) => String(seen.push(text)))',
].join('\n');

const shims = projectWithShims();

describe.each([
  ['js', "const VError = require('verror')"],
  ['ts', "import VError = require('verror')"],
])('chained calls in a .%s file', (ending, load) => {
  it.each([
    ['readers', [{ to: 'native', readersOnly: true }, { to: 'native' }]],
    ['native', [{ to: 'native' }]],
  ])('give what they gave, after each step from %s', async (name, steps) => {
    const project = join(shims, `${ending}-${name}`);
    const file = `main.${ending}`;
    const code = `${load}\n${MAKE}${CHAINS}\nconsole.log(seen)\n`;
    writeFiles(project, { 'package.json': { private: true }, [file]: code });
    const text = () => readFileSync(join(project, file), 'utf8');
    const output = () => {
      const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2020 };
      const { outputText, diagnostics } = ts.transpileModule(text(), {
        compilerOptions,
        reportDiagnostics: true,
      });
      expect(diagnostics).toEqual([]);
      return run(project, [process.execPath, '-e', outputText]);
    };

    const before = output();
    for (const step of steps) {
      await outputOfMigrate(project, { ...step, write: true });
      expect(text()).not.toMatch(/\.(?:cause|errors)\(\)/);
      expect(output()).toBe(before);
    }
  });
});
