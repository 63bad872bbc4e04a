import { defineHidden } from '@causeway/core/internal';

const NATIVE_NAME =
  /^(?:(?:Reference|Type|Syntax|Range|URI|Eval|Aggregate|System|Assertion|)Error|Warning|UnhandledPromiseRejection|DOMException)$/;

export function setErrorName(errorClass: { prototype: object }, name: unknown): void {
  if (typeof name !== 'string') throw new TypeError(`Error name must be a string: ${name}`);
  const problem = problemWith(name);
  if (problem) throw new Error(`Error name "${name}" must ${problem}`);
  defineHidden(errorClass, 'name', name);
  defineHidden(errorClass.prototype, 'name', name);
}

function problemWith(name: string): string | undefined {
  if (NATIVE_NAME.test(name)) return 'not be a native class.';
  if (!name.endsWith('Error')) return 'end with "Error"';
  if (name[0] !== name.toUpperCase()[0]) return 'start with an uppercase letter.';
  // Only the end of the name is checked, so 'Http2RequestError' passes.
  if (!/[A-Z][a-z]*Error$/.test(name)) return 'only contain letters.';
  return undefined;
}
