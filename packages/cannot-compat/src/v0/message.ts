import { cannotClause, keepName, trySet, walkUntilOverride } from '@causeway/core/internal';
import type { Library, State } from './state';

// Each link's message is cached and heads its stack, which is recursive and quadratic. Beyond this
// depth only the outermost error gets that treatment.
const DEEPEST_CACHED_CHAIN = 200;

let isLocatingLinks = false;

/** The `toString` of the errors. A link that has another is asked for its own text. */
export const toMessage = keepName(function (this: State): string {
  return this.message;
}, '');

export function generateMessage(Cannot: Library, error: State, withStack: boolean): string {
  if (isLocatingLinks) return clauseOf(Cannot, error, true);
  // Loosely, as cannot compares the settings: undefined differs from false, and 0 does not.
  if (!error._message || error._stackBefore != withStack) compose(Cannot, error, withStack);

  const ownShare = Cannot.automaticHandle || error.handled ? 0 : 1;
  if (Cannot._unhandled.length > ownShare && !Cannot._handling) {
    const heading = `\nAlso, ${Cannot.object} Found unhandled Exceptions:\n`;
    trySet(error, '_message', error._message + heading + Cannot._unhandledToString(withStack));
  }
  return error._message as string;
}

function compose(Cannot: Library, error: State, withStack: boolean): void {
  const next = ({ _reason }: State): State | undefined =>
    _reason instanceof Cannot ? _reason : undefined;
  const hasOurText = (link: State): boolean => link.toString === toMessage;
  const walk = (limit?: number): { links: State[]; goesOn: boolean } => {
    const { links, override } = walkUntilOverride(error, next, hasOurText, limit);
    return { links, goesOn: !override && next(links[links.length - 1] as State) !== undefined };
  };
  if (walk(DEEPEST_CACHED_CHAIN).goesOn) {
    const { links, goesOn: isLoop } = walk();
    const ending = isLoop ? '...' : links.pop();
    trySet(error, '_message', describeLinks(Cannot, links, withStack) + ending);
    trySet(error, '_stackBefore', withStack);
    return;
  }

  error._getStack();
  const reason = error._reason;
  trySet(error, '_message', clauseOf(Cannot, error, withStack));
  if (!reason) {
    trySet(error, '_message', error._message + '. (No reason)' + noteOf(error));
    return;
  }

  const opening = error._message + noteOf(error) + ', because ';
  if (reason instanceof Cannot) {
    if (withStack) reason._stack.unshift(error._stack[0] as string);
    trySet(error, '_message', opening + reason);
  } else {
    const text = reason.code || reason.message || (reason as object).toString();
    trySet(
      error,
      '_message',
      opening + text + '.' + (withStack ? '\n' + error._stack.join('\n') : ''),
    );
  }
  trySet(error, '_stackBefore', withStack);
}

function describeLinks(Cannot: Library, links: State[], withStack: boolean): string {
  let text = '';
  isLocatingLinks = true;
  try {
    for (const link of links) {
      link._getStack();
      const omitsPlace = link === links[0] ? withStack : Cannot.stackDefault;
      text += clauseOf(Cannot, link, omitsPlace) + noteOf(link) + ', because ';
    }
  } finally {
    isLocatingLinks = false;
  }
  return text;
}

function clauseOf(Cannot: Library, error: State, omitsPlace: boolean): string {
  const { _timedOut: timedOut, _action: action, _subject: subject, _info: place } = error;
  const clause =
    (timedOut ? 'Earlier, ' : '') + cannotClause('' + error.object, '' + action, '' + subject);
  const showsPlace = place && Cannot.stackActive && !omitsPlace;
  return showsPlace ? `${clause} at ${place.filename} on line ${place.line}` : clause;
}

function noteOf({ _infoStr: note }: State): string {
  return note ? ' (' + note + ')' : '';
}
