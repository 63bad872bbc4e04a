import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { load } from '../kit';
import { createProject, projectWithShims, REPOSITORY, tryRun } from '../kit/project';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const all = readdirSync(fixtures);
const verrorOnly = all.filter((file) => file.startsWith('verror.'));

function compile(project, files, flags) {
  cpSync(fixtures, project, { recursive: true });
  const tsc = [process.execPath, load.resolve('typescript/bin/tsc'), '--noEmit', '--strict'];
  const { status, stdout } = tryRun(project, [...tsc, ...flags.split(' '), ...files]);
  return { status, stdout };
}

const shims = projectWithShims();
const definitelyTyped = createProject();
cpSync(
  join(REPOSITORY, 'node_modules/@types/verror'),
  join(definitelyTyped, 'node_modules/@types/verror'),
  {
    recursive: true,
  },
);

describe.each([
  '--module nodenext --lib es2022',
  '--module preserve --lib es2022 --exactOptionalPropertyTypes',
  '--module commonjs --moduleResolution node10 --esModuleInterop --lib es2018 --target es2018',
])('with %s', (flags) => {
  it('the verror fixtures are right for @types/verror', () => {
    expect(compile(definitelyTyped, verrorOnly, flags)).toEqual({ status: 0, stdout: '' });
  });

  it('all fixtures compile against the packed shims', () => {
    expect(compile(shims, all, flags)).toEqual({ status: 0, stdout: '' });
  });
});
