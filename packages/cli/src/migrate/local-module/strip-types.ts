// Turns the template into JavaScript and keeps its layout, which a compiler would not. It knows only
// the kinds of type syntax that the template has.
import * as t from '@babel/types';
import MagicString from 'magic-string';
import { parseFile } from '../read/parse';
import { endOf, startOf } from '../read/source';

export function stripTypes(text: string): string {
  const { program } = parseFile('errors.ts', text);
  const edits = new MagicString(text);
  const removeAll = (nodes: t.Node[], start: number, isType: (node: t.Node) => boolean): void => {
    for (const node of nodes) {
      if (isType(node)) edits.remove(start, endOf(node));
      start = endOf(node);
    }
  };

  t.traverseFast(program, (node) => {
    if (t.isTSTypeAnnotation(node) || node.type.startsWith('TSTypeParameter')) {
      edits.remove(startOf(node) - Number(text[startOf(node) - 1] === '?'), endOf(node));
    } else if (t.isTSAsExpression(node)) {
      // The parentheses around a cast, and those around what is cast, were for the cast.
      const outer = Number(Boolean(node.extra?.parenthesized));
      edits.remove(startOf(node) - outer, startOf(node.expression));
      edits.remove(endOf(node.expression), endOf(node) + outer);
    } else if (t.isFunction(node) && t.isIdentifier(node.params[0], { name: 'this' })) {
      const [self, next] = node.params;
      edits.remove(startOf(self), next ? startOf(next) : endOf(self));
    } else if (t.isClassBody(node)) {
      removeAll(node.body, startOf(node) + 1, (member) => !t.isClassMethod(member));
    }
  });
  removeAll(program.body, 0, t.isTypeScript);
  // The templates write `error['code']` only because a strict compiler may ask for it.
  return edits
    .toString()
    .replace(/\{\n\n/g, '{\n')
    .replace(/(?<=\w)\['(\w+)'\]/g, '.$1');
}
