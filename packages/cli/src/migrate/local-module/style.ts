// How a local module is written down, and what it tells the project's linters.
import type { Dialect } from './dialect';

export interface Style {
  dialect: Dialect;
  isEsModule: boolean;
  quote: string;
  indent: string;
  lineEnd: string;
  hasSemicolons: boolean;
  hasUseStrict: boolean;
  /** Babel 7 refuses a `declare` field unless it is told otherwise, and drops a bare one. */
  refusesDeclare: boolean;
  utilSpecifier: 'util' | 'node:util';
  /** Comments for the compiler and for TSLint, which go at the top of a new module. */
  pragmas: string[];
  coverageComments: string[];
  /** Those of the `LINT_RULES` that the project has turned on. */
  lintRules: string[];
}

/** The rules that the module can't keep, each with the code that breaks it. */
export const LINT_RULES = {
  '@typescript-eslint/no-explicit-any': /\bany\b/,
  '@typescript-eslint/no-namespace': /\bdeclare namespace\b/,
  '@typescript-eslint/prefer-nullish-coalescing': /: string\b[^]* \|\| /,
  '@typescript-eslint/strict-boolean-expressions': /: string\b[^]*\bif \(name\)/,
  'no-eq-null': / == null\b/,
  eqeqeq: / == null\b/,
  'max-classes-per-file': /\bclass \w+ extends [^]*\bclass \w+ extends /,
  'import/prefer-default-export': /^(?![^]*\bexport [^]*\bexport )[^]*\bexport class /,
  'lint/suspicious/noExplicitAny': /\bany\b/,
};

export function lintCommentsFor(code: string, { lintRules }: Style): string[] {
  return Object.entries(LINT_RULES)
    .filter(([rule, offence]) => lintRules.includes(rule) && offence.test(code))
    .map(([rule]) =>
      rule.startsWith('lint/')
        ? `// biome-ignore-all ${rule}: as in verror's types`
        : `/* eslint-disable ${rule} */`,
    );
}

/** The template's code with the project's quotes, indentation and semicolons. */
export function inStyle(code: string, style: Style): string {
  const { quote, indent, hasSemicolons, refusesDeclare } = style;
  return code
    .replace(/^ {2}declare /gm, refusesDeclare ? '  ' : '$&')
    .replace(/(?<=[\s([])'([^'\n]*)'/g, `${quote}$1${quote}`)
    .replace(/^(?: {2})+/gm, (spaces) => indent.repeat(spaces.length / 2))
    .replace(/;(?=$| \/\/)/gm, hasSemicolons ? ';' : '');
}

export function importOfInspect(style: Style): string {
  const line = importLine('{ inspect }', style.utilSpecifier, style);
  return style.dialect.lacksNodeTypes ? `// @ts-ignore: Node's types are missing.\n${line}` : line;
}

export function importLine(names: string, specifier: string, { isEsModule }: Style): string {
  return isEsModule
    ? `import ${names} from '${specifier}';`
    : `const ${names.replace('* as ', '')} = require('${specifier}');`;
}
