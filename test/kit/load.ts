import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Node's own `require`, as a program in the repository's root has it. */
export const load = createRequire(new URL('../../package.json', import.meta.url));

/** Loads an original anew, with the other modules of its package. */
export function loadAfresh(specifier: string): unknown {
  const folder = join('node_modules', specifier.replace(/\/.*/, ''), '/');
  for (const file of Object.keys(load.cache)) {
    if (file.includes(folder)) Reflect.deleteProperty(load.cache, file);
  }
  return load(specifier);
}

/** The URL of an entry's own ES module, which bundlers get. Node's `import` gets the CommonJS one. */
export function esModuleOf(specifier: string): string {
  const { href } = pathToFileURL(load.resolve(specifier));
  return href.replace(/\/dist\/(.*)\.js$/, '/dist/esm/$1.mjs');
}

export async function importEsModule(specifier: string): Promise<unknown> {
  return (await import(/* @vite-ignore */ esModuleOf(specifier))).default;
}
