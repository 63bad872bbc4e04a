// The rewritten code needs imports whose names the old ones may still have. So it goes by placeholders
// until those are removed.
import * as t from '@babel/types';
import { unusedName } from '../../analyse/syntax';
import { endOf, startOf, type Source } from '../../read/source';
import { placeForImport } from './import-order';

const PLACEHOLDER = /\b(\w+)\$imported\b/g;

export function placeholderFor(name: string): string {
  return `${name}$imported`;
}

export function placeholdersIn(text: string): string[] {
  return [...new Set([...text.matchAll(PLACEHOLDER)].map(([, name]) => name as string))].sort();
}

/** Whether the file loads others with `import`. */
export function usesImports({ syntax, isTypeScript }: Source): boolean {
  return (
    isTypeScript || syntax.program.node.body.some((statement) => t.isImportDeclaration(statement))
  );
}

/** Adds a line to the file's imports. The old import of verror is still there to go by. */
export function addImport(
  source: Source,
  names: string[],
  specifier: string,
  setsApart: boolean,
): void {
  const { body, directives } = source.syntax.program.node;
  const { model, side } = placeForImport(source, specifier, setsApart);

  const list = names.map((name) => `${placeholderFor(name)}$listed`).join(', ');
  const braces = source.hasTightBraces ? `{${list}}` : `{ ${list} }`;
  // JSON's escapes are JavaScript's, so a path with a quote in it stays text.
  const module =
    source.quote + JSON.stringify(specifier).slice(1, -1).replaceAll("'", "\\'") + source.quote;
  const keyword = t.isVariableDeclaration(model) ? model.kind : 'const';
  const semicolon = !model || source.textOf(model).endsWith(';') ? ';' : '';
  const line = usesImports(source)
    ? `import ${braces} from ${module}${semicolon}`
    : `${keyword} ${braces} = require(${module})${semicolon}`;

  const { text, edits, lineEnd } = source;
  const after = side === 'before' ? undefined : (model ?? directives.at(-1));
  if (after) {
    const end = endOf(after) + (/^[ \t]*\/\/.*/.exec(text.slice(endOf(after)))?.[0].length ?? 0);
    edits.appendLeft(end, lineEnd.repeat(side === 'after a gap' ? 2 : 1) + line);
  } else {
    edits.appendLeft(startOf(model ?? (body[0] as t.Node)), line + lineEnd);
  }
}

/** Gives each placeholder its own name, or another where the file has that one for something else. */
export function resolvePlaceholders(source: Source): void {
  const { program } = source.syntax;
  const localName = (name: string): string => {
    if (unusedName(program, name) === name) return name;
    return unusedName(program, /^[A-Z]/.test(name) ? `Local${name}` : name);
  };
  for (const { 0: placeholder, 1: name = '', 2: isListed, index } of source.text.matchAll(
    /\b(\w+)\$imported(\$listed)?/g,
  )) {
    const local = localName(name);
    const renamed = `${name}${usesImports(source) ? ' as' : ':'} ${local}`;
    source.edits.update(
      index,
      index + placeholder.length,
      isListed && local !== name ? renamed : local,
    );
  }
}
