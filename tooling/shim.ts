import { cpSync } from 'node:fs';
import type { Options } from 'tsup';
import { bundle } from './bundle';
import { readDeclaredExports } from './declared-exports';
import { buildsOf, writeFilesAround, type EntryBuild } from './entry';
import { shimFields } from './exports-map';
import { forwardCode } from './forward';
import { subpaths, type Layout } from './layout';
import type { Fields } from './manifest';
import { definePackage } from './package';

/** The whole tsup configuration of the shim in the current folder. */
export function shim(layout: Layout): Options[] {
  const entries = entriesOf(layout);
  const forScriptTag = layout.scriptGlobal ? [scriptTagBuild(layout.scriptGlobal)] : [];
  return definePackage({
    manifest: { scripts: scriptsOf(layout), ...shimFields(layout) },
    builds: [...entries.flatMap(buildsOf), ...forScriptTag],
    writeOtherFiles() {
      cpSync('types', 'dist', { recursive: true });
      entries.forEach(writeFilesAround);
      // A real file at each subpath, for tools that ignore `exports`.
      for (const [path, name] of subpaths(layout)) forwardCode(`${path}.js`, `dist/${name}.js`);
    },
  });
}

function entriesOf({ entries }: Layout): EntryBuild[] {
  const names = Object.keys(entries);
  const typesOf = (name: string): string => `types/${name}.d.ts`;
  const exportsOf = readDeclaredExports(names.map(typesOf));
  return names.map((name) => ({
    name,
    declared: exportsOf(typesOf(name)),
    siblings: names.filter((other) => other !== name),
    sloppy: entries[name]?.sloppy,
  }));
}

function scriptsOf(layout: Layout): Fields {
  // are-the-types-wrong skips what a pattern exports, so it is told of each subpath.
  const paths = subpaths(layout)
    .map(([path]) => `./${path}`)
    .join(' ');
  return {
    build: 'tsup',
    test: 'vitest run',
    lint: 'oxlint --config ../../.oxlintrc.json',
    typecheck: 'tsc',
    'check-package': `publint --strict && attw --pack . --profile strict --no-definitely-typed --include-entrypoints ${paths}`,
  };
}

function scriptTagBuild(globalName: string): Options {
  const wrapper = `import shim from 'entry';\nexport = shim;`;
  return { ...bundle({ entry: 'index', format: 'iife', wrapper }), globalName, minify: true };
}
