// A format and its arguments, as the pieces of one text.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Directive } from '@causeway/core/internal';
import { Obstacle } from '../../read/remarks';
import { literalTextOf, valueOf } from '../syntax';
import { MEND_FORMAT, parseFormat, type Piece } from './format';

const WRITE_TEMPLATE = 'Write the message as a template, or add --local <file>.';
const MALFORMED = new Obstacle('its format has a `%` that verror cannot format', MEND_FORMAT);

/** An expression to print: an argument with its directive, or one that a template has already. */
export interface Insert {
  value: NodePath;
  directive?: Directive;
}

export interface Message {
  format: NodePath;
  /** The strings that the format adds up, each with its pieces. */
  literals: Map<NodePath, (string | Insert)[]>;
  /** The parts of the format that are only known at run time. */
  data: NodePath[];
  values: NodePath[];
  /** Those of the values that have no directive, which verror ignores. */
  surplus: NodePath[];
}

/** Whether it is a string by its very form. */
export function isText(node: t.Node): boolean {
  if (t.isBinaryExpression(node, { operator: '+' })) return isText(node.left) || isText(node.right);
  return t.isStringLiteral(node) || t.isTemplateLiteral(node);
}

export function readMessage(format: NodePath, values: NodePath[]): Message | Obstacle {
  const message: Message = { format, literals: new Map(), data: [], values, surplus: [...values] };
  const operands = operandsOf(format);
  for (const operand of operands) {
    const parts: (string | Insert)[] = [];
    for (const piece of piecesOf(operand)) {
      if (piece === undefined) return MALFORMED;
      if (typeof piece === 'string') {
        parts.push(piece);
      } else if ('directive' in piece) {
        const value = message.surplus.shift();
        if (!value) return MALFORMED;
        const { text, flags, conversion } = piece.directive;
        if (flags.includes('+') || conversion === 'r')
          return new Obstacle(`\`${text}\` has no built-in form`, WRITE_TEMPLATE);
        parts.push({ ...piece, value });
      } else {
        message.data.push(piece);
        parts.push({ value: piece });
      }
    }
    if (isText(operand.node)) message.literals.set(operand, parts);
  }
  return message.surplus.length > 0 && operands.some(mayHaveDirective)
    ? new Obstacle('its format is only known at run time', WRITE_TEMPLATE)
    : message;
}

function mayHaveDirective(operand: NodePath): boolean {
  return !isText(operand.node) && (literalTextOf(valueOf(operand).node)?.includes('%') ?? true);
}

function operandsOf(path: NodePath): NodePath[] {
  return path.isBinaryExpression({ operator: '+' }) && isText(path.node)
    ? [...operandsOf(path.get('left')), ...operandsOf(path.get('right'))]
    : [path];
}

/** Its texts, directives and data. A malformed text gives `undefined`. */
function piecesOf(operand: NodePath): (Piece | NodePath | undefined)[] {
  if (operand.isStringLiteral()) return parseFormat(operand.node.value) ?? [undefined];
  if (!operand.isTemplateLiteral()) return [operand];
  const data = operand.get('expressions');
  const texts = operand.node.quasis.map(({ value }) => parseFormat(value.cooked ?? ''));
  return texts.flatMap((pieces, at) => [pieces, data.slice(at, at + 1)].flat());
}
