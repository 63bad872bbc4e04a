import { joinTexts, type Run } from '@causeway/core/internal';

export function headline(error: Error): string {
  const { constructor } = error;
  const name =
    // eslint-disable-next-line no-prototype-builtins -- as verror asks it
    (error.hasOwnProperty('name') && error.name) || constructor.name || constructor.prototype.name;
  return error.message ? name + ': ' + error.message : name;
}

/** A WError hides its cause from `message`, but shows it in `toString()`. */
export function headlines(
  { links, override }: Run<Error>,
  print: (override: Error) => string,
): string {
  const separator = '; caused by ';
  const text = joinTexts(links, separator, headline);
  return override === undefined ? text : text + separator + print(override);
}
