// A format and its arguments, as the pieces of one text.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Obstacle } from '../../read/remarks';
import { parseFormat } from './format';
import { literalTextOf, valueOf } from '../syntax';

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
  /** Some of the format is only known at run time. */
  isDynamic: boolean;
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
      advice: 'Write the message as a template, and run migrate again.',
    };
  }
  const isDynamic =
    literals.length < operands.length ||
    literals.some(({ node }) => t.isTemplateLiteral(node) && node.expressions.length > 0);
  return { format, literals, isDynamic, surplus };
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
    if (format.directives.some((directive) => directive.endsWith('r'))) {
      return {
        reason: '`%r` has no built-in form',
        advice: 'Pass the error as the cause instead.',
      };
    }
    if (format.directives.some((directive) => directive.includes('+'))) {
      return {
        reason: 'a `+` flag has no built-in form',
        advice: 'Write the message as a template, and run migrate again.',
      };
    }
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
