// A template has the lines that any project could need. This leaves those that one project does.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Abilities } from './contents';
import { selectLines } from './markers';
import { stripTypes } from './strip-types';

/** The flags that the markers of a template can name. */
export interface Dialect extends Partial<Abilities> {
  isTypeScript: boolean;
  /** It has `export`, and no `module.exports`. */
  isEsModule: boolean;
  /** TypeScript compiles its classes to functions. */
  isEs5?: boolean;
  /** A message leaves out that of the cause. */
  shortMessages?: boolean;
  /** The project reads from info, whose values must then be `any`. */
  readsInfo?: boolean;
  /** The project has compiled against /native, which takes any value as a cause. */
  nativeTypes?: boolean;
  /** The project had no types for the library, so any call compiled. */
  untyped?: boolean;
  /** Such a project may also have used fields that the class doesn't declare. */
  openFields?: boolean;
}

export function templateIn(library: string, dialect: Dialect): string {
  const path = createRequire(import.meta.url).resolve(`#templates/${library}`);
  const code = selectLines(readFileSync(path, 'utf8').replaceAll('\r\n', '\n'), dialect);
  if (dialect.isTypeScript) return code;
  // A CommonJS project may be old enough for its linter to read nothing after ES2017.
  return dialect.isEsModule ? stripTypes(code) : withoutObjectSpread(stripTypes(code));
}

/** `{ ...options, strict: true }` becomes `Object.assign({}, options, { strict: true })`. */
function withoutObjectSpread(code: string): string {
  return code.replace(
    /\{ ((?:\.\.\.[\w.]+(?:, )?)+)((?:[^{}\n]|\$\{[^{}]*\})*) \}/g,
    (_, spreads: string, rest: string) => {
      const objects = spreads.replaceAll('...', '').split(', ').filter(Boolean);
      return `Object.assign({}, ${[...objects, ...(rest ? [`{ ${rest} }`] : [])].join(', ')})`;
    },
  );
}
