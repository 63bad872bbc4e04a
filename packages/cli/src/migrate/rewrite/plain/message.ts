// Writes a message as code.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Insert, Literal, Message } from '../../analyse/arguments/message';
import { bindingOf, lastNameOf, literalTextOf } from '../../analyse/syntax';
import type { Types } from '../../analyse/values/types';
import { endOf, startOf, type Source } from '../../read/source';

/** Text, or the source of an expression to print. */
export type Part = string | { code: string };

/** The format keeps its layout. Each of its strings takes in its own arguments, and the last `ending`. */
export function printMessage(
  source: Source,
  { format, literals }: Message,
  ending: Part[],
  types: Types,
): string {
  if (literals.length === 0) {
    // verror prints a missing format by its name, where Error would have no message.
    const isBare =
      ending.length === 0 &&
      !types.needsCast(source, format) &&
      !['null', 'undefined'].some((kind) => types.kindsOf(source, format).has(kind as 'null'));
    return isBare
      ? source.codeOf(format.node)
      : printText(source, [{ code: source.codeOf(format.node) }, ...ending], format.node);
  }
  let code = '';
  let offset = startOf(format.node);
  for (const literal of literals) {
    const isLast = endOf(literal.node) === endOf(format.node);
    code +=
      source.codeBetween(offset, startOf(literal.node)) +
      printLiteral(source, literal, isLast ? ending : [], types);
    offset = endOf(literal.node);
  }
  if (offset === endOf(format.node)) return code;
  return (
    code +
    source.codeBetween(offset, endOf(format.node)) +
    (ending.length > 0 ? ` + ${printText(source, ending, format.node)}` : '')
  );
}

function printLiteral(
  source: Source,
  { node, parts, hasDirectives }: Literal,
  ending: Part[],
  types: Types,
): string {
  if (!hasDirectives && ending.length === 0) return source.codeOf(node);
  if (!hasDirectives && t.isTemplateLiteral(node))
    return (
      source.codeOf(node).slice(0, -1) +
      printText(source, [{ code: '' }, ...ending], node).slice('`${}'.length)
    );
  const printed = parts.map((part) =>
    typeof part === 'string' ? part : printInsert(source, part, types),
  );
  return printText(source, [...printed, ...ending], node);
}

function printInsert(source: Source, { value, directive }: Insert, types: Types): Part {
  const code = source.codeOf(value.node);
  if (!directive) return { code };
  if (directive === '%d') return printInteger(source, value, types);
  if (directive === '%x')
    return { code: `${asOperand(source, value, types, 'number')}.toString(16)` };
  if (t.isNumericLiteral(value.node)) return String(value.node.value);
  // A template throws on a symbol.
  if (mayBeSymbol(source, value, types)) return { code: `String(${asArgument(source, value)})` };
  return literalTextOf(value.node) ?? { code };
}

// An untyped value is only doubted where its `typeof` is tested, as for "must be a string, not %s".
function mayBeSymbol(source: Source, value: NodePath, types: Types): boolean {
  const kinds = types.kindsOf(source, value);
  const isTested = bindingOf(value)?.referencePaths.some(({ parent }) =>
    t.isUnaryExpression(parent, { operator: 'typeof' }),
  );
  return kinds.has('symbol') || (kinds.has('unknown') && Boolean(isTested));
}

function printInteger(source: Source, value: NodePath, types: Types): Part {
  if (t.isNumericLiteral(value.node)) return String(Math.floor(value.node.value));
  const isCount = t.isMemberExpression(value.node) && lastNameOf(value.node) === 'length';
  if (isCount || types.isOnly(source, value, 'integer')) return { code: source.codeOf(value.node) };
  // verror gives NaN for null, where Math.floor gives 0.
  const kinds = types.kindsOf(source, value);
  const mayBeNull =
    (kinds.has('null') || kinds.has('unknown')) && !t.isBinaryExpression(value.node);
  const number = t.isNullLiteral(value.node)
    ? 'NaN'
    : mayBeNull
      ? `${parenthesised(source, value)} ?? NaN`
      : asArgument(source, value);
  const needsCast = source.isTypeScript && !types.isOnly(source, value, 'integer', 'number');
  return { code: `Math.floor(${needsCast ? `Number(${number})` : number})` };
}

/** Ready for a `.` to follow. A value that the compiler has as `unknown` is cast to `type`. */
export function asOperand(source: Source, path: NodePath, types: Types, type: string): string {
  const code = parenthesised(source, path);
  return types.needsCast(source, path) ? `(${code} as ${type})` : code;
}

export function parenthesised(source: Source, { node }: NodePath): string {
  const isBare =
    /^(?:Identifier|ThisExpression|MemberExpression|CallExpression|TSNonNullExpression)$/.test(
      node.type,
    );
  return isBare ? source.codeOf(node) : `(${source.codeOf(node)})`;
}

export function asArgument(source: Source, { node }: NodePath): string {
  return t.isSequenceExpression(node) ? `(${source.codeOf(node)})` : source.codeOf(node);
}

/** A template literal, or else a string in the quotes that `model` has. */
export function printText(source: Source, parts: Part[], model: t.Node): string {
  const written = source.textOf(model);
  const quote = t.isStringLiteral(model) ? written.charAt(0) : source.quote;
  const delimiter = parts.every((part) => typeof part === 'string') ? quote : '`';
  // Neighbours are escaped together, since a `$` and a `{` may meet.
  let body = '';
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') {
      text += part;
    } else {
      body += `${escapeText(text, delimiter, source.text)}\${${part.code}}`;
      text = '';
    }
  }
  return delimiter + body + escapeText(text, delimiter, source.text) + delimiter;
}

// A character outside ASCII stays only if the file has it `written`, since its encoding may not.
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
