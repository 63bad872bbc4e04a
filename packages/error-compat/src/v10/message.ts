import { fillTemplate, type Fields } from '@causeway/core/internal';

export function fillMessage(template: string, valueOf: (name: string) => unknown): string {
  return fillTemplate(template, /\{(\w+)\}/g, (name) => {
    const value = valueOf(name);
    return value == null ? '' : String(value);
  });
}

/**
 * Looks up the fields of a wrapping error's template. Gathering the info of the chain takes a walk,
 * so that waits for a field that the error's `own` info doesn't have.
 */
export function lookUpIn(
  own: Fields | undefined,
  gatherInfo: () => Fields,
): (name: string) => unknown {
  let info: Fields | undefined;
  return (name) =>
    (own && {}.propertyIsEnumerable.call(own, name) ? own : (info ||= gatherInfo()))[name];
}

export function multiErrorMessage(count: number, first: string): string {
  return `First of ${count} error${count > 1 ? 's' : ''}: ` + first;
}
