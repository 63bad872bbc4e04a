// The engines that don't load packages as Node does.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { run, writeFiles } from '../../test/kit/project';
import { WORKERD } from '../tools';

function findOnPath(program) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
}

export function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? findOnPath('chromium');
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

/** The shells of Firefox's and Safari's engines, with the Debian package of each. */
export const SHELLS = { js102: 'libmozjs-102-dev', jsc: 'libjavascriptcoregtk-4.0-bin' };

/** The data that `expression` gives as JSON, once the shell has run these scripts. */
export function evaluateInShell(project, shell, scripts, expression) {
  if (!findOnPath(shell)) throw new Error(`Install ${shell}. Debian has it in ${SHELLS[shell]}.`);
  writeFiles(project, { 'report.js': `print(${expression});` });
  const files = [...scripts, 'report.js'].flatMap((script) => ['-f', script]);
  return JSON.parse(run(project, [shell, ...files]));
}
