// Runs docs/gradual.md on a copy of its app.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BIN, snapshot } from '../packages/cli/test/causeway';
import { createProject, REPOSITORY, run, tryRun } from '../test/kit/project';
import { environmentWith } from './tools';

const page = readFileSync(join(REPOSITORY, 'docs/gradual.md'), 'utf8');
const BLOCKS = [...page.matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, kind, text]) => ({
  kind,
  text,
}));
const blockOf = (wanted) => BLOCKS.find(({ kind }) => kind === wanted).text;

it('its commands print and write what it shows, and the app prints the same after each', () => {
  const app = createProject();
  cpSync(join(REPOSITORY, 'examples/shop'), app, { recursive: true });
  const env = environmentWith('causeway', [process.execPath, BIN]);
  let output = '';
  for (const { kind, text } of BLOCKS) {
    const lines = text.trimEnd().split('\n');
    if (kind === 'text') expect(output).toContain(text);
    for (const line of kind === 'diff' ? lines.filter((one) => one.startsWith('+')) : [])
      expect(Object.values(snapshot(app)).join('\n')).toContain(line.slice(1));
    for (const command of kind === 'sh' ? lines : []) {
      output = run(app, ['sh', '-c', command], { env });
      expect(run(app, ['node', 'main.js']), command).toBe(blockOf('text'));
    }
  }
  expect(['node_modules/verror', 'vendor'].filter((path) => existsSync(join(app, path)))).toEqual(
    [],
  );
});

it('its recipe for ESLint flags a new legacy import, and no other', () => {
  const project = createProject({
    'eslint.config.js': blockOf('javascript'),
    'db/required.js': "require('verror');",
    'db/imported.mjs': "import 'verror';",
    'db/lazy.mjs': "import('verror');",
    'db/moved.mjs': "import 'verror/native'; require('verror/native');",
    'web/waiting.js': "require('verror');",
  });
  const eslint = join(REPOSITORY, 'e2e/linters/node_modules/eslint/bin/eslint.js');
  const flagged = JSON.parse(tryRun(project, ['node', eslint, '--format', 'json']).stdout)
    .filter(({ errorCount }) => errorCount > 0)
    .map(({ filePath }) => filePath.slice(project.length + 1));
  expect(flagged).toEqual(['db/imported.mjs', 'db/lazy.mjs', 'db/required.js']);
});
