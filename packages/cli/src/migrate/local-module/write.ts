// Writes a new local module, or adds lines to one that a project has. No line that is there changes.
import MagicString from 'magic-string';
import { MARKS } from '../read/library-module';
import { lineEndOf } from '../../text/encoding';
import { escapeString } from '../../text/escape';
import { Additions, missingFrom, withExport } from './additions';
import type { Contents } from './contents';
import { outlineOf, type Outline } from './outline';
import { importLine, importOfInspect, inStyle, lintCommentsFor, type Style } from './style';
import { templateFor, type Part } from './template';

/** Why lines can't be added, and the code that the owner can paste. */
export class Refusal {
  constructor(
    readonly reason: string,
    readonly paste: string,
  ) {}
}

/** A module of release 0.2, whose class tests must accept the errors of the new one. */
export interface EarlierModule {
  specifier: string;
  classes: string[];
}

export function newModule(wanted: Contents, style: Style, earlier?: EarlierModule): string {
  const template = templateFor(style.dialect);
  const path = style.dialect.isTypeScript ? 'errors.ts' : 'errors.js';
  const names = new Set(['VError']);
  for (const name of names) template.get(name)?.needs.forEach((needed) => names.add(needed));
  if (earlier) names.add('acceptByName');

  const parts = [...template].flatMap(([name, { text }]) => {
    if (!names.has(name)) return [];
    if (name === 'inspect') return importOfInspect(style);
    // This is the first function. ts-jest drops a comment that stands above a type.
    if (name === 'show') return [...style.coverageComments, text];
    return style.isEsModule && wanted.exports.includes(name) ? withExport(text) : text;
  });
  const accepted = earlier?.classes.map((name) => `acceptByName(earlier.${name}, '${name}');`);
  const importCount = Number(names.has('inspect'));
  const code = [
    style.hasUseStrict && "'use strict';",
    ...parts.slice(0, importCount),
    earlier && importLine('* as earlier', 'EARLIER', style),
    ...parts.slice(importCount),
    accepted?.join('\n'),
  ].filter(Boolean);
  const head = [MARKS.local, ...style.pragmas];
  const bare = `${head.join('\n')}\n\n${inStyle(code.join('\n\n'), style)}\n`
    .replace('EARLIER', () => escapeString(earlier?.specifier ?? ''))
    .replaceAll('\n', style.lineEnd);
  const text = withParts(outlineOf(path, bare), wanted, style) as string;
  return withLintComments(text, lintCommentsFor(outlineOf(path, text).code, style));
}

/** The module's text, with what it lacks of `wanted`. */
export function withAdditions(module: Outline, wanted: Contents, style: Style): string | Refusal {
  const text = withParts(module, wanted, style);
  if (text instanceof Refusal || text === module.text) return text;
  // The owner has dealt with the rules that the module broke already.
  const settled = lintCommentsFor(module.code, style);
  const needed = lintCommentsFor(outlineOf(module.path, text).code, style);
  return withLintComments(
    text,
    needed.filter((comment) => !settled.includes(comment)),
  );
}

function withLintComments(text: string, comments: string[]): string {
  const markEnd = text.indexOf('\n', text.indexOf(MARKS.local)) + 1;
  const lines = comments.map((comment) => comment + lineEndOf(text));
  return text.slice(0, markEnd) + lines.join('') + text.slice(markEnd);
}

function withParts(module: Outline, wanted: Contents, style: Style): string | Refusal {
  const { text, main } = module;
  const missing = missingFrom(module, wanted);
  if (Object.values(missing).flat().length === 0) return text;

  const additions = new Additions(module, style, missing);
  const codeAt = (place: Part['place']): string => inStyle(additions.at(place).join('\n\n'), style);
  const [before, inside, after] = [codeAt('before'), codeAt('inside'), codeAt('after')];
  const all = before + inside + after;
  const reason = obstacleIn(module, all, inside !== '') ?? clashIn(additions);
  if (reason || !main) {
    const sections = [
      before && `// Above the class:\n${before}`,
      inside && `// In the class:\n${inside}`,
      after && `// At the end:\n${after}`,
    ];
    return new Refusal(reason ?? 'its class was not found', sections.filter(Boolean).join('\n\n'));
  }

  const lineEnd = lineEndOf(text);
  const edits = new MagicString(text);
  const insert = (offset: number, code: string): void =>
    void edits.appendLeft(offset, code.replaceAll('\n', lineEnd));
  if (before) insert(main.start, `${before}\n\n`);
  if (inside) insert(main.lastLine as number, `\n${inside}\n`);
  if (after) insert(text.length, `${text.endsWith('\n') ? '' : '\n'}\n${after}\n`);
  return edits.toString();
}

/** printf with all that it needs, under names that are free in the module. */
export function printfFor(module: Outline, style: Style): { code: string; name: string } {
  const nothing = { exports: [], statics: [], types: [], tested: [], extras: [] };
  const additions = new Additions(module, style, nothing);
  const name = additions.use('printf');
  return { code: inStyle(additions.at('before').join('\n\n'), style), name };
}

function obstacleIn(
  { code, main }: Outline,
  added: string,
  hasMembers: boolean,
): string | undefined {
  if (hasMembers && main && main.lastLine === undefined)
    return "its class's closing brace has no line of its own";
  const gone = ['jse_info', 'jse_shortmsg'].find(
    (field) => added.includes(field) && !code.includes(field),
  );
  return gone && `its errors no longer have the field \`${gone}\``;
}

function clashIn({ clashes: [name] }: Additions): string | undefined {
  return name && `it has the name \`${name}\` for something else`;
}
