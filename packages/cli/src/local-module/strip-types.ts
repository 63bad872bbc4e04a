// Turns the template into JavaScript and keeps its layout, which a compiler would not. It knows only
// the kinds of type syntax that the template has.
import * as t from '@babel/types';
import MagicString from 'magic-string';
import { parseFile } from '../migrate/read/parse';
import { endOf, startOf } from '../migrate/read/source';

export function stripTypes(text: string): string {
  const { program } = parseFile('errors.ts', text);
  const edits = new MagicString(text);
  const removeAll = (nodes: t.Node[], start: number, isType: (node: t.Node) => unknown): void => {
    for (const node of nodes) {
      if (isType(node)) edits.remove(start, endOf(node));
      start = endOf(node);
    }
  };

  t.traverseFast(program, (node) => {
    if (t.isTSTypeAnnotation(node) || t.isTSTypeParameterDeclaration(node)) {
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
      removeAll(node.body, startOf(node) + 1, t.isClassProperty);
    }
  });
  removeAll(program.body, 0, (statement) => {
    const node = (t.isExportNamedDeclaration(statement) && statement.declaration) || statement;
    return t.isTypeScript(node) || ('declare' in node && node.declare);
  });

  // These constants only give a class another type.
  let code = edits.toString();
  for (const [line, name, value] of code.matchAll(/\n*^const (\w*Base) = (\w+);/gm))
    code = code.replace(line, '').replace(`extends ${name} `, `extends ${value} `);
  return code.replace(/\{\n\n/g, '{\n').trim();
}
