// How a local module is written down.
import type { Dialect } from './dialect';

export interface Style {
  dialect: Dialect;
  quote: string;
  indent: string;
  lineEnd: string;
  hasSemicolons: boolean;
  hasUseStrict: boolean;
  /** Babel 7 refuses a `declare` field unless it is told otherwise, and drops a bare one. */
  refusesDeclare: boolean;
  utilSpecifier: 'util' | 'node:util';
  lacksNodeTypes: boolean;
  /** The comment that the files around it start with. */
  licence: string | undefined;
  /** Comments for the coverage tool, the compiler and TSLint, which go at the top of a new module. */
  pragmas: string[];
}

/** The template's code with the project's imports, quotes, indentation and semicolons. */
export function inStyle(code: string, style: Style): string {
  const { quote, indent, hasSemicolons, refusesDeclare } = style;
  return code
    .replace(/^import (.*) from 'util';$/m, (_, names: string) => importFromUtil(names, style))
    .replace(/^ {2}declare /gm, refusesDeclare ? '  ' : '$&')
    .replace(/(?<=[\s([])'([^'\n]*)'/g, `${quote}$1${quote}`)
    .replace(/^(?: {2})+/gm, (spaces) => indent.repeat(spaces.length / 2))
    .replace(/;(?=$| \/\/)/gm, hasSemicolons ? ';' : '');
}

/** A whole new module. `mark` is the comment by which the codemod knows it. */
export function fileOf(mark: string, code: string, style: Style): string {
  const head = [style.licence?.replaceAll('\r\n', '\n'), mark, ...style.pragmas].filter(Boolean);
  const body = inStyle(`${style.hasUseStrict ? "'use strict';\n\n" : ''}${code.trim()}`, style);
  return `${head.join('\n')}\n\n${body}\n`.replaceAll('\n', style.lineEnd);
}

export function importLine(names: string, specifier: string, { dialect }: Style): string {
  return dialect.isEsModule
    ? `import ${names} from '${specifier}';`
    : `const ${names.replace('* as ', '')} = require('${specifier}');`;
}

function importFromUtil(names: string, style: Style): string {
  const line = importLine(names, style.utilSpecifier, style);
  return style.lacksNodeTypes ? `// @ts-ignore: Node's types are missing.\n${line}` : line;
}
