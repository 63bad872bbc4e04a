import * as libraries from '../libraries/index';
import { readString } from '../object/safely';
import type { MayCompare } from './allowance';
import { headerOf, nameOf, ownStackOf } from './describe';

const FIRST_FRAME = /(?:^|\n) +at /;
const ERROR_NAME = /^\w*Error\b/;

/**
 * The link's own stack, headed by the name and message that it has now. The engine's heading is stale
 * if the stack was borrowed or taken early, or the message was edited, perhaps to hide something.
 */
export function currentStackOf(link: unknown, mayCompare: MayCompare): string | undefined {
  const stack = ownStackOf(link);
  if (!stack || libraries.stack(link) !== undefined || !mayCompare(stack)) return stack;
  if (!showsMessage(stack, readString(link, 'message'))) return headerOf(link) + framesOf(stack);
  const name = nameOf(link);
  return name && stack.startsWith('Error') ? stack.replace(ERROR_NAME, () => name) : stack;
}

function showsMessage(stack: string, message = ''): boolean {
  return message === '' || `${stack}\n`.includes(`${message}\n`);
}

function framesOf(stack: string): string {
  const start = stack.search(FIRST_FRAME);
  // With no frames in V8's style, it is a heading alone, or another engine's frames without one.
  const frames = start >= 0 ? stack.slice(start) : ERROR_NAME.test(stack) ? '' : stack;
  return frames.replace(/^(?=.)/, '\n');
}
