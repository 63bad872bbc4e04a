import { stackFrom } from '../../stack/join';
import { splitAtFirstFrame } from '../../stack/split';
import * as libraries from '../libraries/index';
import { readString } from '../../support/object/safely';
import type { MayRead } from '../walk/reading-budget';
import { headerOf, nameOf, ownStackOf } from './describe';

const ERROR_NAME = /^\w*Error\b/;

/**
 * The link's own stack, with its heading brought up to date. The engine's heading is stale if the stack
 * was taken early, or if the message was edited later, perhaps to hide something.
 *
 * A heading that ends in the message is kept, since Node adds to some: 'TypeError [ERR_CODE]: bad'. In
 * that case only a bare 'Error' at its start gives way to the error's name.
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
