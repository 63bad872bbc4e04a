import { fillTemplate, type Fields } from '@causeway/core/internal';

export function fillMessage(template: string, valueOf: (name: string) => unknown): string {
  return fillTemplate(template, /\{(\w+)\}/g, (name) => {
    const value = valueOf(name);
    return value == null ? '' : String(value);
  });
}

interface InfoSources {
  /** The info that was given for the new error. */
  own: Fields | undefined;
  /** Gives that merged over the info of all its causes, which takes a walk down the chain. */
  ofWholeChain(): Fields;
}

/** Finds the values for a wrapping error's template. The chain is only walked for a name that `own` lacks. */
export function infoLookup({ own, ofWholeChain }: InfoSources): (name: string) => unknown {
  let merged: Fields | undefined;
  return (name) => {
    if (own && Object.prototype.propertyIsEnumerable.call(own, name)) return own[name];
    merged ||= ofWholeChain();
    return merged[name];
  };
}

export function multiErrorMessage(count: number, first: string): string {
  return `First of ${count} error${count > 1 ? 's' : ''}: ` + first;
}
