// What a program could notice of the sites that become plain errors.
import type { NodePath } from '@babel/traverse';
import type { Construction } from '../../analyse/arguments/construction';
import { placeOf, type Remarks, type ReviewKind } from '../../read/remarks';

export function reviewCall(
  { source, call, message, cause, quotesCause }: Construction,
  shortMessages: boolean,
  remarks: Remarks,
): void {
  const review = (kind: ReviewKind, at: NodePath): void =>
    remarks.review(kind, placeOf(source, at), source.excerptOf(at.node));

  if (cause?.isAssumed) review('assumed-error', cause.path);
  if (message?.data.length) review('percent', message.format);
  for (const argument of message?.surplus ?? []) review('unprinted', argument);
  if (quotesCause && !message && !shortMessages) review('leading-colon', call);
  if (cause && shortMessages) review('short-message', call);
}
