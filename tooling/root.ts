// Makes the root the package that a git URL installs: the CLI, and every other package under its
// short name, as in `causeway/verror` and `causeway/core`.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { withFacade } from './exports-map';
import { forwardEntry } from './forward';
import { checkManifest } from './manifest';

const core = './packages/core/dist/index';

checkManifest({
  // Without the `/**`, what .gitignore lists is silently left out.
  files: ['dist/**', 'packages/*/dist/**', 'packages/*/package.json', 'packages/cli/bin/**'],
  dependencies: JSON.parse(readFileSync('packages/cli/package.json', 'utf8')).dependencies,
  exports: {
    './*': withFacade('*'),
    './core': {
      import: { types: `${core}.d.mts`, default: `${core}.mjs` },
      require: { types: `${core}.d.ts`, default: `${core}.js` },
    },
    './package.json': './package.json',
  },
  typesVersions: { '*': { core: [`${core}.d.ts`], '*': ['./dist/*.d.ts'] } },
});

rmSync('dist', { recursive: true, force: true });
for (const folder of readdirSync('packages').filter((name) => name.endsWith('-compat'))) {
  const library = folder.replace(/-compat$/, '');
  const dist = `packages/${folder}/dist`;
  for (const file of readdirSync(dist).filter((name) => /^[^.]+\.mjs$/.test(name))) {
    const entry = file.replace(/\.mjs$/, '');
    forwardEntry(['dist', entry === 'index' ? library : `${library}/${entry}`], [dist, entry]);
  }
}
// The root's own type is "module".
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
