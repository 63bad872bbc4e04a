// Real dependents of errr, zerr and error 7 come off their library, and do the same without it.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { causeway } from '../packages/cli/test/causeway';
import { createProject, run, tryRun } from '../test/kit/project';
import { tool } from './tools';

const NODE_24 = tool('node-24/bin/node');
const SHOW = `const show = (err) => console.log(err instanceof Error, String(err), JSON.stringify(err));
  const attempt = (action) => { try { action(); } catch (err) { show(err); return err; } };`;

const DEPENDENTS = [
  {
    name: 'preconditions',
    version: '3.0.2',
    library: 'errr',
    probe: `const check = require('preconditions').errr();
      const inner = attempt(() => check.shouldBeDefined(undefined, 'no %s', ['user']).set('status', 404).debug({ id: 1 }).test());
      const outer = attempt(() => check.shouldBeString(1).setAll({ status: 500, retry: true }).appendTo(inner).test());
      console.log(outer.get('status'), outer.getAllDebugParams(), outer.stack.match(/^(?! +at ).+/gm));`,
  },
  {
    name: 'muxrpc-validation',
    version: '3.0.2',
    library: 'zerr',
    probe: `const validate = require('muxrpc-validation')();
      for (const args of [[1], []]) {
        attempt(() => validate.sync(() => 'called', 'string')(...args));
        validate.async(() => {}, 'string')(...args, show);
      }`,
  },
  {
    name: 'body',
    version: '5.1.0',
    library: 'error',
    probe: `const server = require('http').createServer((request, response) =>
        require('body/any')(request, response, (err, body) => {
          if (err) show(err);
          response.end(JSON.stringify(body));
        }));
      server.listen(0, '127.0.0.1', async () => {
        for (const type of ['application/json', 'text/csv']) {
          const options = { method: 'POST', body: '{"a":1}', headers: { 'content-type': type, connection: 'close' } };
          console.log(await (await fetch('http://127.0.0.1:' + server.address().port, options)).text());
        }
        server.close();
      });`,
  },
];

it.each(DEPENDENTS)('$name does the same without $library, on Node 20 and 24', (dependent) => {
  const { name, version, library, probe } = dependent;
  const project = createProject({
    'package.json': { dependencies: { [name]: version } },
    'probe.js': SHOW + probe,
  });
  run(project, ['npm', 'install', '--ignore-scripts']);
  const before = run(project, ['node', 'probe.js']);
  expect(before).toMatch(/^true \w*Error: /m);
  // errr's `.debug()` crashes on Node 24.
  expect(tryRun(project, [NODE_24, 'probe.js']).stdout === before).toBe(library !== 'errr');

  const flags = ['--from', library, '--to', 'local', '--write', '--json'];
  const { left, notes } = JSON.parse(
    causeway(join(project, 'node_modules', name), ['migrate', ...flags]).stdout,
  );
  expect([left, notes.at(-1)]).toEqual([[], expect.stringContaining(`npm remove ${library}`)]);
  rmSync(join(project, 'node_modules', library), { recursive: true });
  expect(['node', NODE_24].map((node) => run(project, [node, 'probe.js']))).toEqual([
    before,
    before,
  ]);
});
