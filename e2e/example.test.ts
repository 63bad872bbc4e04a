import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BIN } from '../packages/cli/test/causeway';
import { createProject, REPOSITORY, run } from '../test/kit/project';
import { BUNDLERS, OUTPUT } from './bundlers';

const app = createProject();
cpSync(join(REPOSITORY, 'examples/app'), app, { recursive: true });
run(app, ['npm', 'ci']);
const expected = run(app, ['node', 'index.js']);
run(app, ['node', BIN, 'swap']);

it.each(['webpack 5', 'Rollup', 'esbuild'])(
  "the example app, swapped and bundled by %s, prints the original's output",
  async (name) => {
    await BUNDLERS[name](app, 'index.js');
    expect(run(app, ['node', OUTPUT])).toBe(expected);
    // A text that only the shim has.
    expect(readFileSync(join(app, OUTPUT), 'utf8')).toContain('above the limit of');
  },
);
