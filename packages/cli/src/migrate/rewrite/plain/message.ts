// Writes a message as code.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { Effects } from '../../analyse/arguments/effects';
import type { Insert, Message } from '../../analyse/arguments/message';
import { bindingOf, lastNameOf, literalTextOf } from '../../analyse/syntax';
import type { Types } from '../../analyse/values/types';
import { review } from '../../read/remark-on';
import { codeOf, endOf, replace, sourceOf, textOf } from '../../read/source';
import { quoteOf } from '../style';
import { inspectIn } from './inspect';

/** Text, or the source of an expression to print. */
export type Part = string | { code: string };

const INSPECT_DEPTH = 10;
const BINDS_TIGHTLY = /^(?:Identifier|(?:This|Member|Call|TSNonNull)Expression)$/;

/** The format keeps its layout. Each of its strings takes in its own arguments, and the last `ending`. */
export function printMessage(types: Types, { format, literals }: Message, ending: Part[]): string {
  if (literals.size === 0) {
    // verror prints a missing format by its name, where Error would have no message.
    const kinds = types.kindsOf(format);
    const isBare =
      !ending.length && !types.needsCast(format) && !kinds.has('null') && !kinds.has('undefined');
    return isBare ? codeOf(format) : printText([{ code: codeOf(format) }, ...ending], format);
  }
  const rest = [...ending];
  for (const [literal, parts] of literals) {
    const own = endOf(literal) === endOf(format) ? rest.splice(0) : [];
    const hasDirectives = parts.some((part) =>
      typeof part === 'string' ? part.includes('%') : part.directive,
    );
    if (!hasDirectives && own.length === 0) continue;
    // A template that only gets an ending keeps its escapes and its line breaks.
    const code =
      literal.isTemplateLiteral() && !hasDirectives
        ? codeOf(literal).slice(0, -1) + printText(own, literal).slice(1)
        : printText([...parts.map((part) => printPart(types, part)), ...own], literal);
    replace(literal, code);
  }
  return codeOf(format) + (rest.length > 0 ? ` + ${printText(rest, format)}` : '');
}

function printPart(types: Types, part: string | Insert): Part {
  if (typeof part === 'string') return part;
  const { value, directive } = part;
  if (!directive) return { code: codeOf(value) };
  const { flags, width, conversion } = directive;
  // The width of a `%j` is the depth to which it prints.
  if (conversion === 'j') return printInspected(value, width || INSPECT_DEPTH);
  const printed = printValue(types, value, conversion);
  if (!width) return printed;
  const text =
    typeof printed === 'string' ? printText([printed], value) : `String(${printed.code})`;
  const filler = flags.includes('0') ? `, ${printText(['0'], value)}` : '';
  return { code: `${text}.${flags.includes('-') ? 'padEnd' : 'padStart'}(${width}${filler})` };
}

function printInspected(value: NodePath, depth: number): Part {
  review('inspect', value);
  return { code: `${inspectIn(value)}(${asArgument(value)}, false, ${depth})` };
}

function printValue(types: Types, value: NodePath, conversion: string): Part {
  if (conversion === 'd') return printInteger(types, value);
  if (conversion === 'x') return printHex(types, value);
  if (value.isNumericLiteral()) return String(value.node.value);
  // A template throws on a symbol.
  if (mayBeSymbol(types, value)) return { code: `String(${asArgument(value)})` };
  return literalTextOf(value.node) ?? { code: codeOf(value) };
}

// An untyped value is only doubted where its `typeof` is tested, as for "must be a string, not %s".
function mayBeSymbol(types: Types, value: NodePath): boolean {
  const kinds = types.kindsOf(value);
  const isTested = bindingOf(value)?.referencePaths.some(({ parent }) =>
    t.isUnaryExpression(parent, { operator: 'typeof' }),
  );
  return kinds.has('symbol') || (kinds.has('unknown') && Boolean(isTested));
}

function printHex(types: Types, value: NodePath): Part {
  if (types.isOnly(value, 'integer', 'number'))
    return { code: `${asOperand(types, value)}.toString(16)` };
  // verror printed a missing value as 'null' or 'undefined', where a call on it would throw.
  const operand = asOperand(types, value);
  const number = sourceOf(value).isTypeScript ? `(${operand} as number | undefined)` : operand;
  const canRepeat = new Effects().isPure(value.node);
  return { code: `${number}?.toString(16)${canRepeat ? ` ?? String(${operand})` : ''}` };
}

function printInteger(types: Types, value: NodePath): Part {
  const { node } = value;
  if (t.isNumericLiteral(node)) return String(Math.floor(node.value));
  if (t.isNullLiteral(node)) return 'NaN';
  const isCount = t.isMemberExpression(node) && lastNameOf(node) === 'length';
  if (isCount || types.isOnly(value, 'integer')) return { code: codeOf(value) };
  // verror gives NaN for null, where Math.floor gives 0.
  const kinds = types.kindsOf(value);
  const mayBeNull = (kinds.has('null') || kinds.has('unknown')) && !t.isBinaryExpression(node);
  const number = mayBeNull ? `${asOperand(types, value)} ?? NaN` : asArgument(value);
  const isNumber = !sourceOf(value).isTypeScript || types.isOnly(value, 'integer', 'number');
  return { code: `Math.floor(${isNumber ? number : `Number(${number})`})` };
}

/** Ready for an operator to follow. A value that the compiler has as `unknown` is cast to `type`. */
export function asOperand(types: Types, path: NodePath, type?: string): string {
  const code = codeOf(path);
  // A call of `cause()` may have become a cast.
  const isTight =
    /^[a-z]\w*$/i.test(code) || (BINDS_TIGHTLY.test(path.type) && code === textOf(path));
  const operand = isTight ? code : `(${code})`;
  return type && types.needsCast(path) ? `(${operand} as ${type})` : operand;
}

export function asArgument(path: NodePath): string {
  return t.isSequenceExpression(path.node) ? `(${codeOf(path)})` : codeOf(path);
}

/** A template literal, or else a string in the quotes that `model` has. */
export function printText(parts: Part[], model: NodePath): string {
  const source = sourceOf(model);
  const quote = t.isStringLiteral(model.node) ? textOf(model).charAt(0) : quoteOf(source);
  const delimiter = parts.every((part) => typeof part === 'string') ? quote : '`';
  // Neighbours are escaped together, since a `$` and a `{` may meet.
  let [body, text] = ['', ''];
  for (const part of parts) {
    if (typeof part === 'string') text += part;
    else [body, text] = [`${body}${escapeText(text, delimiter, source.text)}\${${part.code}}`, ''];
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
