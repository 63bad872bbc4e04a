/**
 * Replaces each match of the global `placeholder` pattern with its value.
 *
 * `valueOf` gets the pattern's one group, and the count of placeholders before this one.
 * A placeholder in a second pair of braces is an escape: `{{name}}` gives `{name}`.
 */
export function fillTemplate(
  template: string,
  placeholder: RegExp,
  valueOf: (name: string, ordinal: number) => unknown,
): string {
  let ordinal = 0;
  return template.replace(placeholder, (match: string, name: string, index: number) => {
    const isEscaped =
      match[0] === '{' && template[index - 1] === '{' && template[index + match.length] === '}';
    return isEscaped ? name : (valueOf(name, ordinal++) as string);
  });
}
