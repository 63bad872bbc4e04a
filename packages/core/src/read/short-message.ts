import { cannotClause, isCannot } from './cannot';
import { messageOf } from './describe';
import { read, readString } from './safely';

const LEAD_IN = /(?::|,? because| -) $/;
const LONGEST_LEAD_IN = ', because '.length;
const END_OF_QUOTE = /^(?:$|[.,;\n]| \()/;

/** The message of `link` without the message of its `cause`, where it repeats that. */
export function shortMessageOf(link: unknown, cause: unknown): string {
  if (cause === undefined) return messageOf(link);
  if (isCannot(link)) return cannotClause(link) ?? messageOf(link);

  const message = messageOf(link);
  const quoted = messageOf(cause);
  // verror keeps the short text, which is stale if the message was edited since. Only lengths are
  // compared, because comparing the text of a deep chain of such messages is quadratic.
  const short = readString(link, 'jse_shortmsg');
  if (short === message || short?.length === message.length - quoted.length - 2) return short;

  const start = quoted ? message.lastIndexOf(quoted) : -1;
  if (start < 0) return message;
  const before = message.slice(0, start);
  const after = message.slice(start + quoted.length);
  const leadIn = LEAD_IN.exec(before.slice(-LONGEST_LEAD_IN))?.[0] ?? '';
  // error 7 may put it anywhere. Elsewhere, the same words in passing are no quotation.
  const isQuotation = (leadIn && END_OF_QUOTE.test(after)) || read(link, 'causeMessage') === quoted;
  return isQuotation ? (before.slice(0, start - leadIn.length) + after).trim() : message;
}
