import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { createTar, parseTar } from 'nanotar';
import { VENDOR_FOLDER, type Library } from '../../libraries';
import type { Use } from '../../tree/uses';
import type { Manager, TarballIdentity } from '../managers/manager';
import type { Source } from '../model/target';

// The build puts all of the CLI's modules in `dist`, beside this folder.
const CARRIED_SHIMS = new URL('shims/', import.meta.url);

const MANIFEST = 'package/package.json';
const MAP_COMMENT = /^\/\/# sourceMappingURL=.*\n?/gm;

export function sourceOf(
  library: Library,
  manager: Manager,
  uses: Use[],
  fromRegistry: boolean,
): Source {
  const { shim } = library;
  const carried = readdirSync(CARRIED_SHIMS).find((file) => file.startsWith(`${shim}-`));
  if (!carried) throw new Error(`This copy of causeway has no ${shim} in it`);
  const version = carried.slice(`${shim}-`.length, -'.tgz'.length);
  const packed = readFileSync(new URL(carried, CARRIED_SHIMS));
  const manifest = parseTar(gunzipSync(packed)).find(({ name }) => name === MANIFEST);
  const { node } = JSON.parse(manifest?.text ?? '').engines;
  if (fromRegistry) return { shim, version, node };

  const identity = manager.tarballIdentity?.(library, uses);
  const bytes = forVendoring(packed, identity);
  // Managers cache a tarball by its path, so other contents need another path.
  const hash = createHash('sha256').update(gunzipSync(bytes)).digest('hex').slice(0, 8);
  const file = `${VENDOR_FOLDER}/${shim}-${version}-${hash}.tgz`;
  return { shim, version, node, tarball: { file, bytes, version: identity?.version ?? version } };
}

/** Source maps are two thirds of a shim, and would make it far larger than what it replaces. */
function forVendoring(tarball: Buffer, identity: TarballIdentity | undefined): Buffer {
  const files = parseTar(gunzipSync(tarball))
    .filter(({ name }) => !name.endsWith('.map'))
    .map(({ name, text }) => ({
      name,
      data:
        name === MANIFEST && identity
          ? withIdentity(text, identity)
          : text.replace(MAP_COMMENT, ''),
    }));
  // The date is fixed so that the contents are. It is the one that npm writes.
  return gzipSync(createTar(files, { attrs: { mtime: Date.UTC(1985, 9, 26, 8, 15) } }));
}

function withIdentity(manifestText: string, identity: TarballIdentity): string {
  const manifest = JSON.parse(manifestText);
  const publishedAs = { name: manifest.name, version: manifest.version };
  return `${JSON.stringify({ ...manifest, ...identity, publishedAs }, null, 2)}\n`;
}

/** What a manifest in `folder`, relative to the root, writes to get the shim. */
export function specifierOf(
  { shim, version, tarball }: Source,
  { hasBarePaths }: Manager,
  folder = '',
): string {
  if (!tarball) return `npm:${shim}@${version}`;
  const path = posix.relative(folder, tarball.file);
  return `file:${hasBarePaths || path.startsWith('.') ? '' : './'}${path}`;
}
