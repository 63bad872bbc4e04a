// What a program could notice of the sites that leave verror.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Construction } from '../../analyse/arguments/construction';
import type { Decision } from '../../analyse/destinations';
import type { Flows } from '../../analyse/uses/flows';
import { insertsOf } from '../../analyse/arguments/message';
import { lastNameOf } from '../../analyse/syntax';
import type { Use } from '../../analyse/uses/use';
import { placeOf, type Remarks, type ReviewKind } from '../../read/remarks';
import type { Source } from '../../read/source';

const COMPARES_CLASSES =
  /^(?:toStrictEqual|toEqual|toMatchObject|toHaveBeenCalledWith|deep(?:Strict)?Equal|eql)$/;

export function reviewConversion(
  flows: Flows,
  { destinations, standing }: Decision,
  shortMessages: boolean,
  remarks: Remarks,
): void {
  const review = (
    kind: ReviewKind,
    source: Source,
    at: NodePath,
    what = source.excerptOf(at.node),
  ): void => remarks.review(kind, placeOf(source, at), what);

  function reviewCall({
    source,
    call,
    message,
    cause,
    undecided,
    quotesCause,
  }: Construction): void {
    if (cause?.isAssumed) review('assumed-error', source, cause.path);
    if (undecided?.mayBeText) review(message ? 'no-format' : 'percent', source, undecided.path);
    if (message?.isDynamic) review('percent', source, message.format);
    for (const argument of message?.surplus ?? []) review('unprinted', source, argument);
    if (cause && quotesCause && !message && !shortMessages) review('leading-colon', source, call);
    if ((cause || (undecided && message)) && shortMessages) review('short-message', source, call);
    for (const { value, directive } of message ? insertsOf(message) : []) {
      if (directive?.endsWith('j')) review('inspect', source, value);
    }
    const isCompared = call.findParent(
      ({ node }) =>
        t.isCallExpression(node) && COMPARES_CLASSES.test(lastNameOf(node.callee) ?? ''),
    );
    if (isCompared) review('compared', source, call);
  }

  function reviewSubclass(root: Use): void {
    review('subclass', root.source, root.path.parentPath as NodePath);
    const isLost = ({ subclass, kind }: Use): boolean =>
      subclass?.root === root && subclass.argumentsAt !== undefined && kind === 'escape';
    for (const { source, path } of flows.subclassUses.filter(isLost)) {
      review(
        'subclass',
        source,
        path,
        `${source.excerptOf(path.node)} is handed to code that may construct it`,
      );
    }
  }

  const renamed = new Set<Source>();
  for (const [{ use, parent, className, constructions = [] }, destination] of destinations) {
    if (destination === 'verror') continue;
    constructions.forEach(reviewCall);
    if (use.kind === 'extend') reviewSubclass(use);
    if (parent) review('old-style', parent.source, parent.path.parentPath as NodePath);
    if (renamed.has(use.source) || (destination === 'local' && className !== 'WError')) continue;
    renamed.add(use.source);
    review('name', use.source, use.path, 'this and the later errors of the file');
  }

  const stays = new Set([...standing.keys()].map(({ use }) => use));
  for (const use of flows.uses.filter(
    ({ kind, origin }) => kind === 'class-test' && origin.library.name === 'verror',
  )) {
    if (!stays.has(use)) review('class-test', use.source, use.path.parentPath as NodePath);
  }
}
