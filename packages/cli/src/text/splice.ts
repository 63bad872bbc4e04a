// Adds an entry to a mapping, and takes it out again, in the style of the text around it.
import { stringify as yamlScalar } from 'yaml';
import { lineEndOf } from './encoding';
import type { Entry, Mapping } from './outline';

export function splice(text: string, start: number, end: number, replacement = ''): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

export function quote(value: string, style: Mapping['style']): string {
  return style === 'flow'
    ? JSON.stringify(value)
    : yamlScalar(value, { lineWidth: 0, singleQuote: true, blockQuote: false }).trimEnd();
}

/** Appends `key` to `parent`, with a string or else an empty mapping as its value. */
export function appendEntry(
  text: string,
  root: Mapping,
  parent: Mapping,
  key: string,
  value?: string,
): string {
  const { style } = parent;
  const last = parent.entries.at(-1);
  const lineEnd = lineEndOf(text);
  const indent = last
    ? indentAt(text, last.start)
    : indentAt(text, parent.start) + indentUnit(text, root, parent);

  if (style === 'block') {
    const line = `${indent}${quote(key, style)}:${value === undefined ? '' : ` ${quote(value, style)}`}`;
    if (!last && parent === root)
      return /[^\n]$/.test(text) ? text + lineEnd + line : text + line + lineEnd;
    const at = endOfLine(text, last?.end ?? parent.start);
    return splice(text, at, at, lineEnd + line);
  }

  const model = last ?? root.entries[0];
  const isTight = model !== undefined && text.slice(model.keyEnd, model.valueStart) === ':';
  const entry = `${quote(key, style)}:${isTight ? '' : ' '}${value === undefined ? '{}' : quote(value, style)}`;
  const isMultiline = model !== undefined && startsLine(text, model.start);
  if (last)
    return splice(
      text,
      last.end,
      last.end,
      `,${isMultiline ? lineEnd + indent : isTight ? '' : ' '}${entry}`,
    );
  const body = isMultiline
    ? lineEnd + indent + entry + lineEnd + indentAt(text, parent.start)
    : entry;
  return splice(text, parent.start, parent.end, `{${body}}`);
}

/** The exact inverse of `appendEntry`. `emptyText` is how `parent` was written with no entries. */
export function removeEntry(text: string, parent: Mapping, entry: Entry, emptyText = '{}'): string {
  if (parent.style === 'block') {
    const start = startOfLine(text, entry.start);
    const end = endOfLine(text, entry.end);
    const lineEnd = lineEndOf(text).length;
    return start > 0 ? splice(text, start - lineEnd, end) : text.slice(end + lineEnd);
  }
  const position = parent.entries.indexOf(entry);
  const [previous, next] = [parent.entries[position - 1], parent.entries[position + 1]];
  if (previous) return splice(text, previous.end, entry.end);
  return next
    ? splice(text, entry.start, next.start)
    : splice(text, parent.start, parent.end, emptyText);
}

function indentUnit(text: string, root: Mapping, parent: Mapping): string {
  if (parent === root) return '';
  const firstNested =
    root.style === 'flow'
      ? root
      : root.entries.find(({ mapping }) => mapping?.entries.length)?.mapping;
  const first = firstNested?.entries[0];
  return first && startsLine(text, first.start)
    ? indentAt(text, first.start)
    : root.style === 'flow'
      ? ''
      : '  ';
}

function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

function startsLine(text: string, offset: number): boolean {
  return text.slice(startOfLine(text, offset), offset).trim() === '';
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(startOfLine(text, offset), offset))?.[0] ?? '';
}

// The range of a YAML value can take in the line ends after it.
function endOfLine(text: string, offset: number): number {
  const contentEnd = text.slice(0, offset).trimEnd().length;
  return contentEnd + text.slice(contentEnd).search(/\r?\n|$/);
}
