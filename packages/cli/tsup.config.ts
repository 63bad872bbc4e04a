import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { definePackage } from '../../tooling/package';
import { LIBRARIES } from './src/libraries';

const SHIMS = LIBRARIES.map(({ shim }) => shim);

// To `import` TypeScript, Node scans all 9 MB of it for exports, which takes longer than loading it.
const requireTypeScript: Plugin = {
  name: 'require-typescript',
  setup(bundler) {
    const filter = /^typescript$/;
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: 'required' }));
    bundler.onLoad({ filter, namespace: 'required' }, () => ({
      contents: `import { createRequire } from 'node:module';
        export default createRequire(import.meta.url)('typescript');`,
    }));
  },
};

export default definePackage({
  // They make turbo build these packages first.
  manifest: {
    devDependencies: Object.fromEntries(
      ['@causeway/core', ...SHIMS].sort().map((name) => [name, '*']),
    ),
  },
  builds: [
    {
      entry: ['src/main.ts', 'src/lint-job.ts'],
      format: 'esm',
      target: 'node20',
      // Each command loads only what it needs.
      splitting: true,
      silent: true,
      // tsup would leave it external before the plugin sees it.
      noExternal: ['typescript'],
      esbuildPlugins: [requireTypeScript],
      removeNodeProtocol: false,
    },
  ],
  writeOtherFiles() {
    // As text, or tools would take the package for one that has types.
    for (const file of readdirSync('template'))
      cpSync(`template/${file}`, `dist/templates/${file.replace('.ts', '.txt')}`);

    // The CLI carries the shims, so that `swap` needs no published package.
    mkdirSync('dist/shims', { recursive: true });
    const folders = SHIMS.map((shim) => `../${shim}`).join(' ');
    execSync(`npm pack --silent --no-workspaces --pack-destination dist/shims ${folders}`);
  },
});
