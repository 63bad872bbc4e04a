import { stackFrom } from '../../stack/join';
import { splitAtFirstFrame } from '../../stack/split';
import * as libraries from '../libraries/index';
import { readString } from '../../support/object/safely';
import type { MayRead } from '../walk/reading-budget';
import { headerOf, nameOf, ownStackOf } from './describe';

const ERROR_NAME = /^\w*Error\b/;

/**
 * The link's own stack, headed by the name and message that it has now. The engine's heading is stale
 * if the stack was borrowed or taken early, or the message was edited, perhaps to hide something.
 */
export function currentStackOf(link: unknown, mayRead: MayRead): string | undefined {
  const stack = ownStackOf(link);
  if (!stack || libraries.stack(link) !== undefined || !mayRead(stack)) return stack;
  if (!showsMessage(stack, readString(link, 'message'))) return withHeading(stack, headerOf(link));
  const name = nameOf(link);
  return name && stack.startsWith('Error') ? stack.replace(ERROR_NAME, () => name) : stack;
}

function showsMessage(stack: string, message = ''): boolean {
  return message === '' || `${stack}\n`.includes(`${message}\n`);
}

function withHeading(stack: string, heading: string): string {
  const { frames } = splitAtFirstFrame(stack);
  return frames.length > 0 ? stackFrom({ heading, frames }) : heading;
}
