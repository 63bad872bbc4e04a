import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Fields } from './manifest';

/**
 * The fields that make the root the package which a git URL installs: the CLI's bin and
 * dependencies, and every other package's subpaths under its short name, as in `causeway/verror`.
 */
export function rootFields(root: string): Fields {
  const manifestOf = (folder: string): Record<string, Fields> =>
    JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'));

  const exports: Fields = {};
  const typePaths: Fields = {};
  for (const folder of readdirSync(join(root, 'packages')).filter((name) => name !== 'cli')) {
    for (const [subpath, target] of Object.entries(manifestOf(folder).exports ?? {})) {
      // The other spellings exist for code written against an original.
      if (/\.js(?:on)?$|\/(?:index|dist\/.*|lib\/.*|internal)$/.test(subpath)) continue;
      const name = folder.replace(/-compat$/, '') + subpath.slice(1);
      const moved = JSON.parse(JSON.stringify(target).replaceAll('"./', `"./packages/${folder}/`));
      exports[`./${name}`] = moved;
      typePaths[name] = [moved.require.types];
    }
  }
  return {
    bin: { causeway: 'packages/cli/bin/causeway.js' },
    // Without the `/**`, what .gitignore lists is silently left out.
    files: ['packages/*/dist/**', 'packages/*/package.json', 'packages/cli/bin/**'],
    dependencies: manifestOf('cli').dependencies,
    exports: { ...exports, './package.json': './package.json' },
    typesVersions: { '*': typePaths },
  };
}
