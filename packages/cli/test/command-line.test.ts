import { basename, dirname } from 'node:path';
import { expect, it } from 'vitest';
import { createProject } from '../../../test/kit/project';
import { causewayInProcess as causeway } from './in-process';

const project = createProject({
  'package.json': {},
  'api/package.json': {},
  'a.js': "require('verror');",
});

it('suggests the command for a mistyped one, and still scans a folder of that name', async () => {
  expect(await causeway(project, ['migrat', '--to', 'local'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean migrate?'),
  });
  expect((await causeway(project, ['api'])).status).toBe(0);
});

it('shows the three targets where --to is missing', async () => {
  expect(await causeway(project, ['migrate'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--to local .*\n.*--to native .*\n.*--to plain /),
  });
});

it.each([['scan --json'], ['swap --dry-run'], ['unswap --dry-run'], ['migrate --to local']])(
  '%s takes -C, before or after it',
  async (line) => {
    const [args, option] = [line.split(' '), ['-C', basename(project)]];
    const { status, stdout } = await causeway(project, args);
    for (const order of [
      [...args, ...option],
      [...option, ...args],
    ])
      expect(await causeway(dirname(project), order)).toMatchObject({ status, stdout });
  },
);

it('migrate says when -C names no folder', async () => {
  expect(await causeway(project, ['migrate', '--to', 'local', '-C', 'absent'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('absent is not a folder'),
  });
});
