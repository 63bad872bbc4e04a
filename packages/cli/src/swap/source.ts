import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { Library } from '../libraries';
import type { Manager } from './manager';

// The build puts all of the CLI's modules in `dist`, beside this folder.
const CARRIED_SHIMS = new URL('shims/', import.meta.url);
const VENDOR_FOLDER = 'vendor/causeway';

/** Where a shim is to be installed from. */
export interface Source {
  shim: string;
  version: string;
  /** Missing for the registry. */
  tarball?: { file: string; bytes: Buffer };
}

export function sourceOf({ shim }: Library, fromRegistry: boolean): Source {
  const name = readdirSync(CARRIED_SHIMS).find((file) => file.startsWith(`${shim}-`));
  if (!name) throw new Error(`This copy of causeway has no ${shim} in it`);
  const version = name.slice(`${shim}-`.length, -'.tgz'.length);
  if (fromRegistry) return { shim, version };
  const bytes = readFileSync(new URL(name, CARRIED_SHIMS));
  return { shim, version, tarball: { file: `${VENDOR_FOLDER}/${name}`, bytes } };
}

/** What a manifest in `folder`, relative to the root, writes to get the shim. */
export function specifierOf(
  { shim, version, tarball }: Source,
  { name }: Manager,
  folder = '',
): string {
  if (!tarball) return `npm:${shim}@${version}`;
  const path = posix.relative(folder, tarball.file);
  // npm respells a `./` when it saves, after which the dependency and its override would differ.
  return `file:${name === 'npm' || path.startsWith('.') ? '' : './'}${path}`;
}
