// New code follows the habits of the file that it goes in.
import type { NodePath } from '@babel/traverse';
import { textOf, type Source } from '../read/source';

/** One level of indentation, going by the first line that is indented, comments aside. */
export function indentUnitOf({ text }: Pick<Source, 'text'>): string {
  return /^(\t| {2,})(?=[^\s*])/m.exec(text)?.[1] ?? '  ';
}

/** The quote of the file's first string. */
export function quoteOf({ syntax: { specifiers, literals } }: Source): string {
  const first = [...specifiers, ...literals].find((path) => path.isStringLiteral());
  return first ? textOf(first).charAt(0) : "'";
}

/** `{code}` or `{ code }`, whichever the file has more of. */
export function inBraces({ text }: Source, code: string): string {
  // Comments don't count, because the types in them are always tight.
  const bare = text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  return count(/[ (]\{\w+[:,}]/g) > count(/[ (]\{ \w+[:, ]/g) ? `{${code}}` : `{ ${code} }`;
}

export function usesImports({ isTypeScript, syntax }: Source): boolean {
  return isTypeScript || syntax.program.node.sourceType === 'module';
}

/** Whether a statement that starts with `(` or the like would continue the one before `statement`. */
export function followsOpenStatement(statement: NodePath): boolean {
  return (
    statement.inList && statement.key !== 0 && !textOf(statement.getPrevSibling()).endsWith(';')
  );
}
