import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { vi } from 'vitest';
import { REPOSITORY } from '../../../test/kit/project';

const MAIN = pathToFileURL(join(REPOSITORY, 'packages/cli/dist/main.js'));

/** Runs the built command in this process. Starting a new one would be most of a short test's time. */
export async function causewayInProcess(cwd, args, env = {}) {
  const [argv, folder] = [process.argv, process.cwd()];
  const listeners = process.stdout.listeners('error');
  const streams = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  process.argv = [process.execPath, 'causeway', ...args];
  process.chdir(cwd);
  try {
    // With a new query, Node runs main.js again. What that imports stays loaded.
    await import(/* @vite-ignore */ `${MAIN}?run=${randomUUID()}`);
    const [stdout, stderr] = streams.map(({ mock }) =>
      stripVTControlCharacters(mock.calls.map(([text]) => text).join('')),
    );
    return { status: process.exitCode ?? 0, stdout, stderr };
  } finally {
    Object.assign(process, { argv, exitCode: undefined });
    process.chdir(folder);
    for (const added of process.stdout.listeners('error'))
      if (!listeners.includes(added)) process.stdout.off('error', added);
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  }
}
