import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createProject, REPOSITORY, run } from '../test/kit/project';

export const tool = (path) => join(REPOSITORY, 'e2e/node_modules', path);

/** The binary that an npm package ships for this platform, among its optional dependencies. */
function binary(scope, file) {
  const found = readdirSync(tool(scope))
    .map((name) => tool(join(scope, name, file)))
    .find(existsSync);
  if (!found) throw new Error(`No ${file} for this platform under e2e/node_modules/${scope}`);
  return found;
}

export const BUN = binary('@oven', 'bin/bun');
export const DENO = binary('@deno', 'deno');
export const WORKERD = binary('@cloudflare', 'bin/workerd');

export const REGISTRY = run(REPOSITORY, ['npm', 'config', 'get', 'registry']).trim();

const caches = createProject();

/** The environment in which `name` runs this command, and installs from `registry` only. */
export function environmentWith(name, command, registry = REGISTRY) {
  const folder = createProject(
    command
      ? { [name]: `#!/bin/sh\nexec ${command.map((word) => `'${word}'`).join(' ')} "$@"\n` }
      : {},
  );
  if (command) chmodSync(join(folder, name), 0o755);
  return {
    PATH: folder + delimiter + process.env.PATH,
    // Managers freeze their lockfiles where this is set, which `swap` has to cope with.
    CI: 'true',
    npm_config_registry: registry,
    pnpm_config_registry: registry,
    pnpm_config_update_notifier: 'false',
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_ENABLE_TELEMETRY: '0',
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_GLOBAL_FOLDER: join(caches, 'yarn'),
    YARN_NPM_MINIMAL_AGE_GATE: '0',
    BUN_INSTALL_CACHE_DIR: join(caches, 'bun'),
    DO_NOT_TRACK: '1',
  };
}
