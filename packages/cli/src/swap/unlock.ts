// Some managers keep what their lockfile says, whatever overrides come or go. So the entries that are
// to change are dropped here, and no others, which keeps every other package at its locked version.
import { sectionOf, type Document } from '../project/documents';
import type { Project } from '../project/project';
import { lineEndOf } from '../text/encoding';
import { identify, splitName } from '../tree/lockfile/graph';
import { lockedPackageAt, modernEntry } from '../tree/lockfile/npm';
import type { Draft } from './draft';
import { lockfilesOf } from './lockfile-undo';
import { is, type Manager } from './manager';

type IsStale = (name: string, version: string) => boolean;

export function unlock(draft: Draft, project: Project, manager: Manager, isStale: IsStale): void {
  for (const file of lockfilesOf(project, manager)) {
    const text = file.endsWith('.lockb') ? undefined : draft.readText(file);
    if (!text) continue;
    if (is(manager, 'npm')) draft.writeText(file, unlockNpm(text, isStale));
    if (is(manager, 'pnpm', '>=11')) draft.writeText(file, unlockPnpm(text, isStale));
    if (is(manager, 'bun', '<1.4')) draft.writeText(file, unlockBun(text, isStale));
  }
}

/** pnpm refuses a lockfile in which a package depends on a file that no override names any more. */
function unlockPnpm(text: string, isStale: IsStale): string {
  return text.replace(
    /^ {6}(?!specifier:|version:)\S+: (\S+@file:.*)\r?\n/gm,
    (line, source: string) => {
      const { name, version } = identify({ name: '', version: '', source, dependencies: [] });
      return isStale(name, version) ? '' : line;
    },
  );
}

/** Only the nested copies. Without the top one, Bun would throw the whole lockfile away. */
function unlockBun(text: string, isStale: IsStale): string {
  return text.replace(/^ {4}"[^"]+\/[^"]+": \["([^"]+)".*\r?\n/gm, (line, id: string) =>
    isStale(...splitName(id)) ? '' : line,
  );
}

function unlockNpm(text: string, isStale: IsStale): string {
  let dropped = 0;
  function drop(section: Document, key: string, location: string, entry: Document): void {
    const locked = lockedPackageAt(location, entry);
    const { name, version } = identify(locked);
    if (entry.link || locked.isLinked || locked.isBundled || !isStale(name, version)) return;
    Reflect.deleteProperty(section, key);
    dropped++;
  }
  function dropNested(parent: Document, folder: string): void {
    const nested = sectionOf(parent, 'dependencies');
    for (const key of Object.keys(nested)) {
      const location = `${folder}node_modules/${key}`;
      dropNested(sectionOf(nested, key), `${location}/`);
      drop(nested, key, location, modernEntry(sectionOf(nested, key)));
    }
  }

  const lockfile: Document = JSON.parse(text);
  const packages = sectionOf(lockfile, 'packages');
  for (const location of Object.keys(packages))
    drop(packages, location, location, sectionOf(packages, location));
  dropNested(lockfile, '');
  if (dropped === 0) return text;

  const indent = /^[ \t]+/m.exec(text)?.[0];
  return `${JSON.stringify(lockfile, null, indent)}\n`.replaceAll('\n', lineEndOf(text));
}
