import { UserError } from '../user-error';
import { entryAt, mappingAt, outline, type Mapping } from './outline';
import { appendEntry, quote, removeEntry, splice } from './splice';

/** A string to be set in a JSON or YAML file, whose path is relative to the project. */
export interface Setting {
  file: string;
  path: string[];
  value: string;
  /** The value is written as it stands, as `true` is, and not as a string. */
  raw?: boolean | undefined;
}

/** A setting that was made, with all that it takes to undo it. */
export interface Edit extends Setting {
  /** The value that was there, as it was written. */
  replaced?: string | undefined;
  /** Otherwise, how many keys at the end of `path` were added. */
  added?: number | undefined;
  /** How the mapping that they were added to was written, if it was empty. */
  emptied?: string | undefined;
}

export function applySetting(text: string, setting: Setting): { text: string; edit: Edit } {
  const { file, path, value } = setting;
  const edit: Edit = { ...setting };
  for (const [depth, key] of path.entries()) {
    const root = outline(file, text);
    const parent = mappingAt(root, path.slice(0, depth));
    if (!parent)
      throw new UserError(
        `${file}: "${path.slice(0, depth).join('.')}" is not a plain object. Make it one, or remove it.`,
      );
    const existing = entryAt(root, path.slice(0, depth + 1));
    const isLast = depth === path.length - 1;

    if (existing && isLast) {
      edit.replaced = text.slice(existing.valueStart, existing.end);
      text = splice(text, existing.valueStart, existing.end, quote(value, parent.style));
    } else if (!existing) {
      if (edit.added === undefined && parent.entries.length === 0 && parent.style === 'flow') {
        edit.emptied = text.slice(parent.start, parent.end);
      }
      edit.added ??= path.length - depth;
      text = appendEntry(text, root, parent, key, isLast ? value : undefined);
    }
  }
  const entry = entryAt(outline(file, text), path);
  if (entry?.string !== value) {
    throw new UserError(
      `${file}: can't add "${path.join('.')}" to this layout. Reformat the file and try again.`,
    );
  }
  return { text: setting.raw ? splice(text, entry.valueStart, entry.end, value) : text, edit };
}

/** The text without the edit, or nothing if the user has changed that value since. */
export function undoEdit(
  text: string,
  { file, path, value, raw, replaced, added = 0, emptied }: Edit,
): string | undefined {
  const entry = entryAt(outline(file, text), path);
  // A package manager may respell a path, which is no change of the user's.
  const respell = (text = ''): string => text.replace(/^file:\.\//, 'file:');
  const current = raw ? text.slice(entry?.valueStart, entry?.end) : entry?.string;
  if (entry && respell(current) !== respell(value)) return undefined;
  if (replaced !== undefined)
    return entry ? splice(text, entry.valueStart, entry.end, replaced) : text;

  const firstAdded = path.length - added + 1;
  for (let length = path.length; length >= firstAdded; length--) {
    const root = outline(file, text);
    const found = entryAt(root, path.slice(0, length));
    if (!found) continue;
    // A mapping that was added stays if the user has put something in it.
    if (length < path.length && found.mapping?.entries.length !== 0) break;
    const parent = mappingAt(root, path.slice(0, length - 1)) as Mapping;
    text = removeEntry(text, parent, found, length === firstAdded ? emptied : undefined);
  }
  return text;
}
