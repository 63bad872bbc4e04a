import { execSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { build } from 'esbuild';
import { startBuild } from '../../tooling/files';
import { checkManifest } from '../../tooling/manifest';
import { LIBRARIES } from './src/libraries';

// They make the workspace build the shims first.
const needed = ['@causeway/core', ...LIBRARIES.map(({ shim }) => shim)].sort();
checkManifest({ devDependencies: Object.fromEntries(needed.map((name) => [name, '*'])) });

startBuild();

// The CLI carries the shims, so that `swap` needs no published package.
mkdirSync('dist/shims', { recursive: true });
const shims = LIBRARIES.map(({ shim }) => `../${shim}`);
execSync(`npm pack --silent --no-workspaces --pack-destination dist/shims ${shims.join(' ')}`);

await build({
  entryPoints: ['src/main.ts'],
  outdir: 'dist',
  bundle: true,
  // Each command loads only what it needs.
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
});
