// The one thing to do next, for the first library that has something left.
import { dirname, sep } from 'node:path';
import { LIBRARIES, tableAdvice, toLocalCommand } from '../libraries';
import type { Flows } from '../migrate/analyse/uses/flows';
import type { Import } from '../migrate/analyse/uses/use';
import { installedFor } from '../migrate/read/installed';
import { hasLocalForm } from '../migrate/read/library-module';
import { isSwapped, removalNote } from '../migrate/report/removal';
import { shownPath } from '../project/files';
import { publishesDependency } from '../project/manifest';
import { quoteForShell } from '../text/escape';
import type { FileStatus, LibraryStatus } from './survey';

export function nextStep(flows: Flows, libraries: LibraryStatus[], files: FileStatus[]): string {
  const steps = [
    ...libraries.map(
      ({ name }) =>
        forReads(files.filter(({ library }) => library === name)) ?? forImports(flows, name),
    ),
    ...LIBRARIES.map(({ name }) =>
      removalNote(flows, name, { wasImported: false, isOnDisk: true }),
    ),
    ...libraries.filter(({ files: counts }) => counts.legacy + counts.native > 0).map(byHand),
  ];
  return steps.find(Boolean) ?? 'Nothing is left to do.';
}

function forReads(files: FileStatus[]): string | undefined {
  const reads = files.flatMap(({ file, reads: own }) => own.map((read) => ({ ...read, file })));
  const [first] = reads;
  if (!first) return undefined;
  if (reads.some((read) => !read.byHand))
    return 'Run "causeway migrate --to native --readers-only --write". It changes no error, and files can then move in any order.';
  return `Change ${first.file}:${first.line} by hand, so that it takes \`${first.method}\` as a property too.`;
}

function forImports({ codebase, imports }: Flows, name: string): string | undefined {
  const left = imports.filter(
    ({ library, file, source }) => library.name === name && !file && source.isSelected,
  );
  const toLocal = left.some(hasLocalForm) ? toLocalCommand(name) : undefined;
  const finish = toLocal && `Run "${toLocal} --write" to take your code off ${name}.`;
  // A deep folder is a small step.
  const depthOf = ({ source }: Import): number => source.path.split(sep).length;
  const [legacy] = left
    .filter(({ entry }) => entry === 'default')
    .sort((a, b) => depthOf(b) - depthOf(a));
  // The users of a published package would not get the shim, so /native is no step for it.
  const isPublished = left.some(({ source }) => publishesDependency(source.package.manifest, name));
  const lacksShim =
    left.some(
      (origin) => origin.entry !== 'other' && !installedFor(origin.source, origin).isShim,
    ) && !isSwapped(codebase, name);
  if (lacksShim && isPublished) return finish;
  if (lacksShim) {
    const shortcut = toLocal ? ` Or go all the way at once, with "${toLocal} --write".` : '';
    return `Run "causeway swap", which gives you ${name}/native.${shortcut}`;
  }
  if (!legacy) return finish;
  const folder = shownPath(dirname(legacy.source.path)) || shownPath(legacy.source.path);
  return `Move some files, as with "causeway migrate ${quoteForShell(folder)} --to native --write". Its report says why a file stays.`;
}

function byHand({ name }: LibraryStatus): string {
  return `The codemod takes ${name} no further. ${tableAdvice(name)}`;
}
