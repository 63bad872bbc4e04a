// A format and its arguments, as the pieces of one text.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Obstacle } from '../../read/remarks';
import { parseFormat } from './format';
import { literalTextOf, valueOf } from '../syntax';

const WRITE_TEMPLATE = 'Write the message as a template, or add --local <file>.';

/** An expression to print: an argument with its directive, or one that a template has already. */
export interface Insert {
  value: NodePath;
  directive?: string | undefined;
}

/** One of the strings that a format adds up. */
export interface Literal {
  node: t.Node;
  parts: (string | Insert)[];
  hasDirectives: boolean;
}

export interface Message {
  format: NodePath;
  literals: Literal[];
  /** The parts of the format that are only known at run time. */
  data: NodePath[];
  /** Arguments with no directive, which verror ignores. */
  surplus: NodePath[];
}

/** Whether it is a string by its very form. */
export function isText(node: t.Node): boolean {
  if (t.isBinaryExpression(node, { operator: '+' })) return isText(node.left) || isText(node.right);
  return t.isStringLiteral(node) || t.isTemplateLiteral(node);
}

export function readMessage(format: NodePath, values: NodePath[]): Message | Obstacle {
  const operands = operandsOf(format);
  const surplus = [...values];
  const literals: Literal[] = [];
  for (const operand of operands) {
    const literal = readLiteral(operand, surplus);
    if (literal && 'reason' in literal) return literal;
    if (literal) literals.push(literal);
  }
  if (surplus.length > 0 && operands.some(mayHaveDirective)) {
    return {
      reason: 'its format is only known at run time',
      advice: WRITE_TEMPLATE,
    };
  }
  const data = operands.flatMap((operand) => {
    if (operand.isTemplateLiteral()) return operand.get('expressions');
    return operand.isStringLiteral() ? [] : [operand];
  });
  return { format, literals, data, surplus };
}

function mayHaveDirective(operand: NodePath): boolean {
  return !isText(operand.node) && (literalTextOf(valueOf(operand).node)?.includes('%') ?? true);
}

function operandsOf(path: NodePath): NodePath[] {
  return path.isBinaryExpression({ operator: '+' }) && isText(path.node)
    ? [...operandsOf(path.get('left')), ...operandsOf(path.get('right'))]
    : [path];
}

/** Takes the arguments that it prints off `values`. */
function readLiteral(operand: NodePath, values: NodePath[]): Literal | Obstacle | undefined {
  let texts: string[];
  if (operand.isStringLiteral()) texts = [operand.node.value];
  else if (operand.isTemplateLiteral())
    texts = operand.node.quasis.map(({ value }) => value.cooked ?? '');
  else return undefined;

  const expressions = operand.isTemplateLiteral() ? operand.get('expressions') : [];
  const parts: Literal['parts'] = [];
  for (const [position, text] of texts.entries()) {
    const format = parseFormat(text);
    if (!format || format.directives.length > values.length) {
      return {
        reason: 'its format has a `%` that verror cannot format',
        advice: 'Write `%%` for a percent sign, and give each directive an argument.',
      };
    }
    const other = format.directives.find((directive) => !/^%[dfsx]$/.test(directive));
    if (other) return { reason: `\`${other}\` has no built-in form`, advice: WRITE_TEMPLATE };
    for (const [at, piece] of format.texts.entries()) {
      const directive = format.directives[at];
      parts.push(piece, ...(directive ? [{ value: values.shift() as NodePath, directive }] : []));
    }
    if (expressions[position]) parts.push({ value: expressions[position] });
  }
  return { node: operand.node, parts, hasDirectives: texts.some((text) => text.includes('%')) };
}

export function insertsOf({ literals }: Message): Insert[] {
  return literals.flatMap(({ parts }) => parts.filter((part) => typeof part !== 'string'));
}
