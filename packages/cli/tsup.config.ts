import { execSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import type { Options } from 'tsup';
import { updateManifest } from '../../tooling/manifest';
import { startBuild } from '../../tooling/preset';
import { rootFields } from '../../tooling/root-manifest';
import { LIBRARIES } from './src/libraries';

startBuild();

// The CLI carries the shims, so that `swap` needs no published package.
mkdirSync('dist/shims', { recursive: true });
const shims = LIBRARIES.map(({ shim }) => `../${shim}`);
execSync(`npm pack --silent --no-workspaces --pack-destination dist/shims ${shims.join(' ')}`);

updateManifest('../../package.json', rootFields('../..'));

export default {
  entry: ['src/main.ts'],
  format: 'esm',
  target: 'node20',
  silent: true,
} satisfies Options;
