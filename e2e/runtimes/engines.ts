// The two engines that run a script from no command line of their own.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { run, writeFiles } from '../../test/kit/project';
import { WORKERD } from '../tools';

export function launchChromium() {
  const onPath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
  const executablePath = process.env.CHROMIUM ?? onPath;
  if (!executablePath)
    throw new Error('Install chromium, or set CHROMIUM to the path of a Chromium browser');
  const args = [
    '--disable-quic',
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND',
  ];
  const { chromium } = createRequire(import.meta.url)('playwright-core');
  return chromium.launch({ executablePath, args });
}

/** What the `test` handler of the project's worker.js prints. */
export function runInWorkerd(project) {
  writeFiles(project, {
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`,
  });
  return run(project, [WORKERD, 'test', 'config.capnp']);
}
