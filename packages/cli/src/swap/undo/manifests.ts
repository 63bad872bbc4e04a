// Takes a swap out of a draft. `unswap` stops there, and `swap` then plans anew.
import { dirname, join } from 'node:path';
import { LIBRARIES, VENDOR_FOLDER } from '../../libraries';
import { sectionOf } from '../../project/documents';
import { isInside } from '../../project/files';
import { findImports, isSpecifierOf } from '../../project/imports';
import { DEPENDENCY_FIELDS } from '../../project/manifest';
import { manifestsOf, type Project } from '../../project/project';
import { applySetting, undoEdit, type Setting } from '../../text/edit';
import type { Draft } from '../model/draft';
import type { SwapRecord } from '../model/record';

/** GitHub's template for Node, among others, ignores `*.tgz`. */
export const KEEP_TARBALLS = { file: `${VENDOR_FOLDER}/.gitignore`, text: '!*.tgz\n' };

/** Returns what the user should be told. */
export function restoreManifests(draft: Draft, project: Project, record: SwapRecord): string[] {
  const notes: string[] = [];
  const changedSince = record.edits.toReversed().filter((edit) => {
    const before = draft.readText(edit.file);
    const text = before === undefined ? '' : undoEdit(before, edit);
    if (before !== undefined && text !== undefined) draft.writeText(edit.file, text);
    return text === undefined;
  });
  for (const { file, path } of changedSince) {
    notes.push(`${file}: "${path.join('.')}" was changed after the swap, so it stays as it is.`);
  }
  for (const copy of findCopies(draft, project, record))
    notes.push(...takeOut(draft, copy, record));

  const stillNamed = textOfManifests(draft, project);
  for (const file of record.created) {
    const isInUse = file.endsWith('.tgz') ? stillNamed.includes(file) : hasContent(draft, file);
    if (!isInUse) draft.files.set(file, undefined);
  }
  const isOurs = draft.readText(KEEP_TARBALLS.file)?.trim() === KEEP_TARBALLS.text.trim();
  if (isOurs && !stillNamed.includes(`${VENDOR_FOLDER}/`))
    draft.files.set(KEEP_TARBALLS.file, undefined);
  return notes;
}

export function textOfManifests(draft: Draft, project: Project): string {
  return manifestsOf(project)
    .map((file) => draft.readText(file))
    .join('\n');
}

function hasContent(draft: Draft, file: string): boolean {
  return (
    Object.keys(draft.readDocument(file)).length > 0 || /^\s*#/m.test(draft.readText(file) ?? '')
  );
}

/** Some managers' updates copy the value of an override into the dependencies. */
function findCopies(draft: Draft, project: Project, { edits }: SwapRecord): Setting[] {
  // However the path is spelled, it ends in the same name.
  const endOf = (value: string): string => value.replace(/.*\//, '');
  const ours = edits
    .map(({ value }) => endOf(value))
    .filter((end) => LIBRARIES.some(({ shim }) => end.includes(shim)));
  return manifestsOf(project).flatMap((file) =>
    DEPENDENCY_FIELDS.flatMap((field) =>
      Object.entries(sectionOf(draft.readDocument(file), field))
        .map(([key, value]) => ({ file, path: [field, key], value: String(value) }))
        .filter(({ value }) => ours.includes(endOf(value))),
    ),
  );
}

function takeOut(draft: Draft, copy: Setting, { ranges }: SwapRecord): string[] {
  const { file, path, value } = copy;
  const [, key = ''] = path;
  const text = draft.readText(file) ?? '';
  const setTo = (range: string): void =>
    draft.writeText(file, applySetting(text, { file, path, value: range }).text);

  const earlier = ranges.find((range) => range.file === file && range.key === key);
  const library = LIBRARIES.find(({ shim }) => value.includes(shim));
  if (earlier) {
    setTo(earlier.range);
  } else if (library && isImported(draft.root, dirname(join(draft.root, file)), key)) {
    const range = key === library.name ? library.covered : `npm:${library.name}@${library.covered}`;
    setTo(range);
    return [
      `${file}: ${key} named the shim, and no earlier range is known, so it is now "${range}".`,
    ];
  } else {
    draft.writeText(file, undoEdit(text, { ...copy, added: path.length }) ?? text);
  }
  return [];
}

function isImported(root: string, folder: string, name: string): boolean {
  return [...findImports(root)].some(
    ([specifier, files]) =>
      isSpecifierOf(name, specifier) && files.some((file) => isInside(folder, file)),
  );
}
