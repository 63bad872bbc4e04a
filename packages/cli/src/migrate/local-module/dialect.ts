// The template has the lines that any project could need. This leaves those that one project does.
import { stripTypes } from './strip-types';

export interface Dialect {
  isTypeScript: boolean;
  /** The project has a `%j`, which verror printed with `util.inspect`. Without one, `%j` prints JSON. */
  usesInspect?: boolean;
  /** TypeScript compiles its classes to functions. */
  isEs5?: boolean;
  /** The compiler asks for `override`, which old ones can't read. */
  hasOverride?: boolean;
  lacksNodeTypes?: boolean;
  /** The linter reads only syntax from before ES2018. */
  lacksObjectSpread?: boolean;
}

export function inDialect(template: string, dialect: Dialect): string {
  let code = dialect.usesInspect
    ? template.replace(/^.*JSON\.stringify.*\n/m, '')
    : template.replace(/^.*\bdepth\b.*\n/gm, '');
  if (!dialect.isEs5) code = code.replace(/^.*Compiled to ES5.*\n.*\n/m, '');
  if (!dialect.hasOverride) code = code.replaceAll('  override ', '  ');
  if (dialect.lacksNodeTypes)
    code = code.replaceAll('Error.captureStackTrace', "Reflect.get(Error, 'captureStackTrace')");
  if (!dialect.isTypeScript) code = stripTypes(code);
  return dialect.lacksObjectSpread ? withoutObjectSpread(code) : code;
}

/** `{ ...options, strict: true }` becomes `Object.assign({}, options, { strict: true })`. */
function withoutObjectSpread(code: string): string {
  return code.replace(
    /\{ \.\.\.(\w+)(?:, ([^{}]+))? \}/g,
    (_, spread: string, rest?: string) =>
      `Object.assign({}, ${spread}${rest ? `, { ${rest} }` : ''})`,
  );
}
