import { cpSync } from 'node:fs';
import type { Options } from 'tsup';
import { bundle } from './bundle';
import { declaredExports } from './declared-exports';
import { prepareEntry } from './entry';
import { shimFields } from './exports-map';
import { startBuild } from './files';
import { forwardCode } from './forward';
import { subpaths, type Layout } from './layout';
import { checkManifest } from './manifest';

/** The whole tsup configuration of the shim in the current folder. */
export function shim(layout: Layout): Options[] {
  checkManifest(shimFields(layout));
  startBuild();
  cpSync('types', 'dist', { recursive: true });
  // A real file at each subpath, for tools that ignore `exports`.
  for (const [subpath, name] of subpaths(layout)) forwardCode(`${subpath}.js`, `dist/${name}.js`);

  const names = Object.keys(layout.entries);
  const builds = [...declaredExports(names)].flatMap(([name, declared]) => {
    const siblings = names.filter((other) => other !== name);
    return prepareEntry({ name, declared, siblings, sloppy: layout.entries[name]?.sloppy });
  });
  return layout.scriptGlobal ? [...builds, script(layout.scriptGlobal)] : builds;
}

function script(globalName: string): Options {
  const wrapper = `import shim from 'entry';\nexport = shim;`;
  return { ...bundle({ entry: 'index', format: 'iife', wrapper }), globalName, minify: true };
}
