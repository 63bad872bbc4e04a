// The engine's heading is stale if the stack was taken early, or if the message was edited later,
// perhaps to hide something.
import { isFrame, isPlainV8Stack, splitAtFirstFrame } from '../../stack/split';
import * as libraries from '../libraries/index';
import { attempt, readString } from '../../support/object/safely';
import { causeOf } from '../cause-of';
import { readingBudget, type MayRead } from '../walk/reading-budget';
import type { TreeLink } from '../walk/tree';
import { headerOf, messageOf, nameOf, ownStackOf } from './describe';

// What Node puts above the heading of a SyntaxError: 'app.js:7', that line of the file, and '  ^^^'.
const SOURCE_EXCERPT = /^(?!.*: |.*:\d+:\d+\n).+:\d+\n.*\n(?:[ \t]*\^*\n){1,2}/;
// What stands before the message in a heading: 'TypeError: ', 'TypeError [ERR_CODE]: ' or a bare 'Error'.
const LABEL = /^(?:[\w$.]+(?: \[\w+\])?: |\w*Error(?=\n|$))/;

/** The stack of each link of a walk, headed by what the link says now. */
export function currentStacks(walk: TreeLink[]): Map<unknown, string | undefined> {
  const mayRead = readingBudget();
  const stacks = new Map(walk.map(({ link }) => [link, ownStackOf(link)]));
  // Only those that the walk could afford to read.
  const originals = new Map<unknown, string>();
  for (const [link, stack] of stacks) {
    if (!stack || !mayUpdate(link, stack, mayRead)) continue;
    originals.set(link, stack);
    stacks.set(link, updateHeading(link, stack));
  }
  for (const { link, parent } of [...walk].reverse()) {
    const [outer, original] = [originals.has(parent) && stacks.get(parent), originals.get(link)];
    if (outer && original) stacks.set(parent, updateAppended(outer, original, stacks.get(link)));
  }
  return stacks;
}

/** zerr, errr and many programs append the stack of a cause to their own, with the heading that it had then. */
function updateAppended(outer: string, original: string, updated = original): string {
  if (isPlainV8Stack(outer)) return outer;
  const ofCause = splitAtFirstFrame(original).frames.join('\n');
  if (!ofCause || !outer.includes(ofCause)) return outer;
  // Not the first line, which is the link's own even if it was made just as its cause was.
  if (outer.includes(original))
    return outer.replace(/\n[^]*/, (rest) => rest.split(original).join(updated));
  // The cause's stack has changed since it was copied, so we can't tell where its old heading starts.
  const { heading, frames } = splitAtFirstFrame(outer);
  return [heading, ...frames.filter(isFrame)].join('\n');
}

function mayUpdate(link: unknown, stack: string, mayRead: MayRead): boolean {
  if (libraries.stack(link) === undefined) return mayRead(stack);
  const quoted = (): string => messageOf(causeOf(link));
  return libraries.stackHeading(link, { quoted, mayRead }) === false;
}

function updateHeading(link: unknown, whole: string): string {
  // Data with a stack and no message has nothing newer to say.
  if (!attempt(() => 'message' in (link as object))) return whole;
  const [name, message] = [nameOf(link), readString(link, 'message') ?? ''];
  const excerpt = SOURCE_EXCERPT.exec(whole)?.[0] ?? '';
  const stack = whole.slice(excerpt.length);
  const label = stack.startsWith(`${name}: `) ? `${name}: ` : (LABEL.exec(stack)?.[0] ?? '');
  if (isMessageThenFrames(stack.slice(label.length), message))
    return name ? whole.replace(/^Error(?=: | \[|\n|$)/, () => name) : whole;

  // A message can quote frames. If it has lost text, then any line that is no frame may be that text.
  const { heading, frames } = splitAtFirstFrame(stack);
  const kept = message.endsWith(heading.slice(label.length)) ? frames : frames.filter(isFrame);
  return excerpt + [headerOf(link), ...kept].join('\n');
}

function isMessageThenFrames(text: string, message: string): boolean {
  const rest = text.slice(message.length);
  const [endOfLine, nextLine = ''] = rest.split('\n', 2);
  return text.startsWith(message) && !endOfLine && (rest.length <= 1 || isFrame(nextLine));
}
