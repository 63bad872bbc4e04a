import { fillTemplate, trySet } from '@causeway/core/internal';

export function withSuffix(name: string): string {
  return name.slice(-5) === 'Error' ? name : name + 'Error';
}

/** Takes a leading parent error off `args`. */
export function takeParent(args: unknown[]): Error | undefined {
  return args[0] instanceof Error ? (args.shift() as Error) : undefined;
}

/** Without a template or a text there is none, and the error keeps the empty message that it inherits. */
export function messageFrom(template: string | undefined, args: unknown[]): string | undefined {
  // Any falsy argument prints as nothing, 0 too.
  if (template) return fillTemplate(template, /(%)/g, (_, ordinal) => args[ordinal] || '');
  return typeof args[0] === 'string' ? args[0] : undefined;
}

export function setMessage(error: Error, message: string | undefined): void {
  if (message !== undefined) trySet(error, 'message', message);
}
