import { fillTemplate, trySet } from '@causeway/core/internal';

export function withSuffix(name: string): string {
  return name.slice(-5) === 'Error' ? name : name + 'Error';
}

/** Takes a leading parent error off `args`. */
export function takeParent(args: unknown[]): Error | undefined {
  return args[0] instanceof Error ? (args.shift() as Error) : undefined;
}

/** Without a template or a text, the error keeps the empty message that it inherits. */
export function setMessage(error: Error, template: string | undefined, args: unknown[]): void {
  if (template) {
    // Any falsy argument prints as nothing, 0 too.
    const message = fillTemplate(template, /(%)/g, (_, ordinal) => args[ordinal] || '');
    trySet(error, 'message', message);
  } else if (typeof args[0] === 'string') {
    trySet(error, 'message', args[0]);
  }
}
