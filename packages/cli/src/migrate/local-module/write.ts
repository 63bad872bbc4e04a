// Writes a new local module, or adds lines to one that a project has. No line that is there changes.
import MagicString from 'magic-string';
import { MARKS } from '../read/library-module';
import { lineEndOf } from '../../text/encoding';
import { escapeString } from '../../text/escape';
import { Additions, missingFrom, withExport } from './additions';
import type { Contents } from './contents';
import { templateIn } from './dialect';
import { outlineOf, type Outline } from './outline';
import { fileOf, importLine, inStyle, type Style } from './style';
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

  const exported = style.dialect.isEsModule ? wanted.exports : [];
  const parts = [...template]
    .filter(([name]) => names.has(name))
    .map(([name, { text }]) => (exported.includes(name) ? withExport(text) : text));
  if (earlier) {
    parts.splice(Number(names.has('inspect')), 0, importLine('* as earlier', 'EARLIER', style));
    parts.push(
      earlier.classes.map((name) => `acceptByName(earlier.${name}, '${name}');`).join('\n'),
    );
  }
  const bare = fileOf(MARKS.verror, parts.join('\n\n'), style).replace(
    /(?<=['"])EARLIER(?=['"])/,
    () => escapeString(earlier?.specifier ?? ''),
  );
  return withAdditions(outlineOf(path, bare), wanted, style) as string;
}

/** The module for a library other than verror, which has no optional parts. */
export function wholeModule(library: keyof typeof MARKS, style: Style): string {
  return fileOf(MARKS[library], templateIn(library, style.dialect), style);
}

/** The module's text, with what it lacks of `wanted`. */
export function withAdditions(module: Outline, wanted: Contents, style: Style): string | Refusal {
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
  const insert = (offset: number, code: string): void => {
    edits.appendLeft(offset, code.replaceAll('\n', lineEnd));
  };
  if (before) insert(main.start, `${before}\n\n`);
  if (inside) insert(main.lastLine as number, `\n${inside}\n`);
  if (after) insert(text.length, `${text.endsWith('\n') ? '' : '\n'}\n${after}\n`);
  return edits.toString();
}

function obstacleIn(
  { names, main }: Outline,
  added: string,
  hasMembers: boolean,
): string | undefined {
  if (hasMembers && main && main.lastLine === undefined)
    return "its class's closing brace has no line of its own";
  const gone = ['jse_info', 'jse_shortmsg'].find(
    (field) => added.includes(field) && !names.has(field),
  );
  return gone && `its errors no longer have the field \`${gone}\``;
}

function clashIn({ clashes: [name] }: Additions): string | undefined {
  return name && `it has the name \`${name}\` for something else`;
}
