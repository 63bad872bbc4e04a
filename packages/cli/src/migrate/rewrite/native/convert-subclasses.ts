import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Flows } from '../../analyse/uses/flows';
import { installedFor } from '../../read/installed';
import { hasCommentIn, indentOf, indentUnitOf, removeStatement } from '../layout';
import { endOf, startOf, type Source } from '../../read/source';
import { bindingOf, isMember, lastNameOf } from '../../analyse/syntax';
import { removeBinding } from '../imports/remove-binding';
import { convertibleSubclass, type OldStyleSubclass } from '../../analyse/old-style';

/** Rewrites old-style subclasses of verror as classes, where that is certain to mean the same. */
export function convertSubclasses(flows: Flows): void {
  for (const source of flows.sources.filter(
    ({ isSelected, isTypeScript }) => isSelected && !isTypeScript,
  )) {
    const uses = flows
      .of(source)
      .uses.filter(
        ({ origin }) =>
          origin.library.name === 'verror' &&
          installedFor(origin.source.path, origin).kind !== 'unfit',
      );
    // One a round: the next then sees the file as it is, down to whether `util` is still in use.
    const subclass = uses
      .map((use) => convertibleSubclass(use, uses))
      .find((found) => found && keepsComments(source, found));
    if (subclass) rewrite(source, subclass);
  }
}

function keepsComments(
  source: Source,
  { constructor: { node }, inherits, superCall }: OldStyleSubclass,
): boolean {
  const [self, next] = superCall.node.arguments as [t.Node, t.Node?];
  return (
    !hasCommentIn(source, startOf(node), endOf(node.id as t.Node)) &&
    !hasCommentIn(source, startOf(inherits.node), endOf(inherits.node)) &&
    !hasCommentIn(source, startOf(superCall.node), next ? startOf(next) : endOf(self))
  );
}

function rewrite(source: Source, { constructor, inherits, superCall }: OldStyleSubclass): void {
  const { edits, text, lineEnd } = source;
  const { node } = constructor;
  const id = node.id as t.Identifier;
  const [indent, unit] = [indentOf(source, node), indentUnitOf(source)];
  const parent = source.textOf(inherits.node.arguments[1] as t.Node);

  const [self, first] = superCall.node.arguments as [t.Node, t.Node?];
  // An argument may start with a parenthesis, which is no part of its node.
  const argumentsAt = first
    ? endOf(self) + (/^\s*,\s*/.exec(text.slice(endOf(self)))?.[0].length ?? 0)
    : endOf(self);
  edits.update(
    startOf(superCall.node),
    argumentsAt,
    lastNameOf(superCall.node.callee) === 'apply' ? 'super(...' : 'super(',
  );
  edits.update(
    startOf(node),
    endOf(id),
    `class ${id.name} extends ${parent} {${lineEnd}${indent}${unit}constructor`,
  );
  edits.appendLeft(endOf(node), `${lineEnd}${indent}}`);

  // A line that begins inside a string is part of its value.
  const isInString = (offset: number): boolean =>
    source.syntax.literals.some(
      (literal) => startOf(literal.node) <= offset && offset <= endOf(literal.node),
    );
  for (const { index } of source.textOf(node).matchAll(/\n(?=[^\r\n])/g)) {
    const lineStart = startOf(node) + index + 1;
    const isReplaced = lineStart > startOf(superCall.node) && lineStart <= argumentsAt;
    if (!isInString(lineStart) && !isReplaced && lineStart > endOf(id))
      edits.appendLeft(lineStart, unit);
  }

  removeStatement(source, inherits.parentPath);
  const callee = inherits.get('callee');
  const util = bindingOf(isMember(callee) ? (callee.get('object') as NodePath) : callee);
  if (util?.references === 1) removeBinding(source, util);
}
