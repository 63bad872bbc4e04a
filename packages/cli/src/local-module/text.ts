// The text of a local module: the template's parts, in the project's language and style.
import { applyPatch, structuredPatch } from 'diff';
import { MARKS } from '../migrate/read/library-module';
import { escapeString } from '../text/escape';
import { stripTypes } from './strip-types';
import { cutTemplate, partsIn } from './cut';

export const CLASSES = ['VError', 'SError', 'WError', 'MultiError'];
const TYPES = ['Info', 'Options'];

export interface Contents {
  /** By the names that cut.ts gives them. */
  parts: string[];
  /** Classes, types, helpers and 'default'. */
  exports: string[];
  /** The classes whose `instanceof` is to accept their namesakes. */
  tested: string[];
}

export interface Style {
  isTypeScript: boolean;
  isEsModule: boolean;
  quote: string;
  indent: string;
  /** Comments for the project's tools, which go at the top. */
  pragmas: string[];
  /** The compiler doesn't know Node's modules. */
  lacksNodeTypes?: boolean;
  /** How it imports a module of release 0.2, and the classes that this has. */
  earlier?: { specifier: string; classes: string[] } | undefined;
}

export function moduleText({ parts, exports, tested }: Contents, style: Style): string {
  const { isTypeScript, isEsModule, quote, indent, pragmas, earlier } = style;
  const declared = [...CLASSES, ...(isTypeScript ? TYPES : [])].filter((name) =>
    exports.includes(name),
  );
  const helpers = exports.filter((name) => /^[a-z]/.test(name) && name !== 'default').sort();
  const accepting = [
    ...CLASSES.filter((name) => tested.includes(name)).map((name) => [name, name]),
    ...(earlier?.classes ?? []).map((name) => [`earlier.${name}`, name]),
  ];
  const wanted = [
    ...['VError', ...parts, ...declared, ...tested],
    ...helpers.map((name) => `VError.${name}`),
    ...(accepting.length > 0 ? ['acceptNamesakes'] : []),
  ];
  const typed = cutTemplate(wanted, isEsModule ? declared : []);

  const hasDefault = exports.includes('default');
  const exportLines = isEsModule
    ? [
        ...helpers.map((name) => `export const { ${name} } = VError;`),
        ...(hasDefault ? ['export default VError;'] : []),
      ]
    : [
        ...(hasDefault ? ['module.exports = VError;'] : []),
        ...declared.map((name) => `module.exports.${name} = ${name};`),
        ...helpers.map((name) => `module.exports.${name} = VError.${name};`),
      ];
  const head = [
    MARKS.local,
    '// `causeway migrate --to local` adds parts as the project comes to use them.',
    ...pragmas,
    ...(isEsModule ? [] : ["'use strict';"]),
  ];
  let code = [
    head.join('\n'),
    earlier ? 'import * as earlier from EARLIER;' : '',
    isTypeScript ? typed : stripTypes(typed),
    accepting.map(([value, name]) => `acceptNamesakes(${value}, '${name}');`).join('\n'),
    exportLines.join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');

  if (!isEsModule)
    code = code.replace(/^import (?:\* as )?(.*) from (.*);/gm, 'const $1 = require($2);');
  if (style.lacksNodeTypes) code = code.replace(/^import \{ inspect/m, '// @ts-ignore\n$&');
  return `${code}\n`
    .replace(/(?<=[\s([])'([^'\n]*)'/g, `${quote}$1${quote}`)
    .replace(/^(?: {2})+/gm, (spaces) => indent.repeat(spaces.length / 2))
    .replace('EARLIER', () => quote + escapeString(earlier?.specifier ?? '') + quote);
}

/** What a module that was written earlier has. */
export function contentsOf(path: string, text: string): Contents {
  const all = (pattern: RegExp): string[] =>
    [...text.matchAll(pattern)].map(([, name]) => name ?? 'default');
  return {
    parts: partsIn(path, text),
    exports: all(
      /^(?:export (?:class |type |const \{ ?)|module\.exports\.)(\w+)|^export default |^module\.exports = /gm,
    ),
    tested: all(/^acceptNamesakes\((\w+),/gm),
  };
}

/** Makes the change from `before` to `after` in a text that its owner or their linter may have edited. */
export function withChange(text: string, before: string, after: string): string | undefined {
  const gist = (line = ''): string => line.replace(/[\s'";,()]/g, '');
  const patch = structuredPatch('', '', before, after, '', '', { context: 2 });
  const compareLine = (_: number, line: string, _operation: string, wanted: string): boolean =>
    gist(line) === gist(wanted);
  return applyPatch(text, patch, { compareLine }) || undefined;
}
