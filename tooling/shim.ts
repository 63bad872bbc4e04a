import { cpSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { bundle } from './bundle';
import { declaredExports } from './declared-exports';
import { buildEntry } from './entry';
import { shimFields } from './exports-map';
import { startBuild, write } from './files';
import { forwardCommonJs, forwardEntry } from './forward';
import { subpaths, type Layout } from './layout';
import { checkManifest } from './manifest';

/** Builds the shim in the current folder. */
export async function buildShim(layout: Layout): Promise<void> {
  checkManifest(shimFields(layout));
  startBuild();
  cpSync('types', 'dist', { recursive: true });

  const names = Object.keys(layout.entries);
  for (const [name, declared] of declaredExports(names)) {
    const siblings = names.filter((other) => other !== name);
    await buildEntry({ name, declared, siblings, sloppy: layout.entries[name]?.sloppy });
  }
  for (const [subpath, name] of subpaths(layout)) {
    // A pattern such as './*.js' would spare these files, but webpack 5 had none until 2023.
    for (const spelling of [subpath, `${subpath}.js`]) {
      if (spelling !== name) forwardEntry(['dist', spelling], ['dist', name]);
    }
    // A real file at each subpath, for tools that ignore `exports`.
    forwardCommonJs(subpath, `dist/${name}`);
  }
  if (layout.scriptGlobal) await buildScript(layout.scriptGlobal);
}

async function buildScript(name: string): Promise<void> {
  const file = 'dist/index.iife.js';
  await bundle({ entry: 'index', file, format: 'iife', name });
  write(file, transformSync(readFileSync(file), { minify: true, target: 'es2019' }).code);
}
