import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Source } from '../sources/source';
import { literalTextOf } from '../syntax';
import { canBeNull, isInteger, isNumber, isSymbol } from './kinds';

/** Text, or the source of an expression to print. */
export type Part = string | { code: string };

export function partFor(source: Source, directive: string, value: NodePath): Part {
  const code = source.textOf(value.node);
  if (t.isNumericLiteral(value.node))
    return String(directive === '%d' ? Math.floor(value.node.value) : value.node.value);
  // A template throws on a symbol.
  if (directive !== '%d' && isSymbol(value)) return { code: `String(${code})` };
  if (directive !== '%d') return literalTextOf(value.node) ?? { code };
  if (isInteger(value)) return { code };

  const isOperand = t.isIdentifier(value.node) || /Member|Call/.test(value.node.type);
  const operand = isOperand ? code : `(${code})`;
  // verror gives NaN for null, where Math.floor gives 0.
  const number = t.isNullLiteral(value.node)
    ? 'NaN'
    : canBeNull(value)
      ? `${operand} ?? NaN`
      : t.isSequenceExpression(value.node)
        ? operand
        : code;
  return {
    code:
      source.isTypeScript && !isNumber(value)
        ? `Math.floor(Number(${number}))`
        : `Math.floor(${number})`,
  };
}

/** A template literal, or a string in the `quote`s that the format had if it is all text. */
export function printMessage(parts: Part[], quote: string, written: string): string {
  const merged = parts.reduce<Part[]>((list, part) => {
    const last = list.at(-1);
    return typeof part === 'string' && typeof last === 'string'
      ? [...list.slice(0, -1), last + part]
      : [...list, part];
  }, []);
  const delimiter = merged.every((part) => typeof part === 'string') ? quote : '`';
  const body = merged.map((part) =>
    typeof part === 'string' ? escapeText(part, delimiter, written) : `\${${part.code}}`,
  );
  return delimiter + body.join('') + delimiter;
}

// A character outside ASCII stays as it was `written`, since the file's encoding may not have it.
function escapeText(text: string, delimiter: string, written: string): string {
  return text.replace(/\$\{|[^ -~]|[\\'"`]/gu, (found) => {
    if (found === '${') return delimiter === '`' ? '\\${' : found;
    if (found === '\\' || found === delimiter) return `\\${found}`;
    if (found < ' ') return JSON.stringify(found).slice(1, -1);
    if (found <= '~' || written.includes(found)) return found;
    return found
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join('');
  });
}
