// npm keeps what its lockfile says, whatever overrides come or go. So the entries of the swapped
// copies are changed here, and no others, which keeps every other package at its locked version.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { readDocument, sectionOf, type Document } from '../project/documents';
import { lockfileOf } from '../project/package-manager';
import { lineEndOf } from '../text/encoding';
import type { Draft } from './draft';
import type { Source } from './source';

/** False for no lockfile, and for one in the format of npm 6. */
export function hasCurrentLockfile(root: string): boolean {
  const file = lockfileOf(root, 'npm');
  return file !== undefined && readDocument(join(root, file))?.packages !== undefined;
}

/** Gives each entry to `change`, which returns it, another, or nothing to have npm resolve it anew. */
export function editLockfile(
  draft: Draft,
  change: (name: string, entry: Document) => Document | undefined,
): void {
  const file = lockfileOf(draft.root, 'npm');
  const text = file && draft.readText(file);
  if (!file || !text) return;
  const lockfile: Document = JSON.parse(text);
  const packages = sectionOf(lockfile, 'packages');
  const entries = Object.keys(packages).map((location): [string, Document | undefined] => {
    const entry = sectionOf(packages, location);
    const [, folderName] = /.*node_modules\/(.+)/.exec(location) ?? [];
    const isReplaceable = folderName !== undefined && !entry.link && !entry.inBundle;
    return [location, isReplaceable ? change(String(entry.name ?? folderName), entry) : entry];
  });
  if (entries.every(([location, entry]) => entry === packages[location])) return;

  const indent = /^[ \t]+/m.exec(text)?.[0];
  const json = JSON.stringify({ ...lockfile, packages: Object.fromEntries(entries) }, null, indent);
  draft.writeText(file, `${json}\n`.replaceAll('\n', lineEndOf(text)));
}

/** The entry of a vendored shim. npm would look for the tarball beside a locked dependent. */
export function entryFor(
  { shim, version, tarball }: Source,
  { dev, optional, devOptional, peer }: Document,
): Document | undefined {
  if (!tarball) return undefined;
  const integrity = `sha512-${createHash('sha512').update(tarball.bytes).digest('base64')}`;
  const resolved = `file:${tarball.file}`;
  return {
    name: shim,
    version,
    resolved,
    integrity,
    dev,
    optional,
    devOptional,
    peer,
    license: 'MIT',
  };
}
