import { dirname } from 'node:path';
import { groupBy } from '../../../group-by';
import { SOURCE_FILE } from '../../../project/source-files';
import type { Codebase } from '../../read/codebase';

// A block comment, or a run of line comments, after any `#!` line.
const FIRST_COMMENT = /^(?:#!.*\s*)?(\/\*[^]*?\*\/|\/\/.*(?:\r?\n\/\/.*)*)/;
const LEGAL = /\bcopyright\b|\blicen[cs]e|SPDX|©/i;

/** The licence header that most of the files beside `path` have. Without such files, those of its package count. */
export function licenceFor(codebase: Codebase, path: string): string | undefined {
  const files = codebase.filesOf(codebase.packageOf(path)).filter((file) => SOURCE_FILE.test(file));
  const beside = files.filter((file) => dirname(file) === dirname(path));
  const neighbours = beside.length > 1 ? beside : files;
  const headers = neighbours.flatMap((file) => {
    const [, comment = ''] = FIRST_COMMENT.exec(codebase.texts.get(file) ?? '') ?? [];
    return LEGAL.test(comment) ? comment : [];
  });
  // Headers that differ only in their years count as one, and the latest is taken.
  const gist = (header: string): string => header.replace(/[\d\s,-]+/g, ' ');
  const shared = [...groupBy(headers, gist).values()].find(
    ({ length }) => length > neighbours.length / 2,
  );
  return shared?.toSorted().at(-1);
}
