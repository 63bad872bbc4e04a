import { existsSync, readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

/** A shim builds `src/<name>.ts` for each `types/<name>.d.ts`. Its tests load the original by name. */
function shim(folder) {
  const library = /(\w+)-compat/.exec(folder)[1];
  const declared = globSync('**/*.d.ts', { cwd: `${folder}/types` });
  return {
    entry: declared
      .map((file) => `src/${file.replace('.d.ts', '.ts')}`)
      .filter((file) => existsSync(`${folder}/${file}`)),
    ignoreDependencies: [new RegExp(`^(?:@types/)?${library}(?:-\\d+)?$`)],
  };
}

const shimFolders = globSync('packages/*-compat', {
  onlyDirectories: true,
  expandDirectories: false,
});
const shims = Object.fromEntries(
  shimFolders.map((path) => path.replace(/\/$/, '')).map((folder) => [folder, shim(folder)]),
);
// The original berrors needs it, and doesn't say so.
shims['packages/berrors-compat'].ignoreDependencies.push('tslib');

const cli = JSON.parse(readFileSync('packages/cli/package.json', 'utf8'));
const usedByScripts = ['execa', 'semver', 'tinyglobby', 'typescript'];

export default {
  // These are the tests' input, and the example is a project of its own.
  ignore: ['**/fixtures/**', 'examples/{app,shop}/**', 'e2e/dependents/**'],
  // A package's `imports` are used by files that the build writes.
  exclude: ['subpaths'],
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    '.': {
      // Each is run by its path, or bundled from a text that imports it.
      entry: [
        'bench/{codemod,measure-row}.js',
        'e2e/*.test.ts',
        'e2e/releases/cases.ts',
        'e2e/runtimes/stacks.ts',
        'test/kit/timers-last.cjs',
      ],
      // The root is also the CLI's package for a git URL. e2e/ has an install of its own.
      ignoreDependencies: [
        ...Object.keys(cli.dependencies).filter((name) => !usedByScripts.includes(name)),
        /^@?rollup/,
      ],
    },
    'packages/core': {
      entry: ['src/{index,internal}.ts', 'src/support/platform/require.esm.ts'],
      // A test needs a program that is not there.
      ignoreBinaries: ['absent-program'],
    },
    'packages/cli': {
      // The build copies them as text.
      entry: ['template/*.ts'],
      // The build packs the shims.
      ignoreDependencies: [/-compat$/],
      // It is the argument of `bun`, in the user's project.
      ignoreBinaries: ['bun.lockb'],
    },
    ...shims,
  },
};
