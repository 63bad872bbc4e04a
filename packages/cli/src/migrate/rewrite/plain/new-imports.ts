// The rewritten code needs imports whose names the old ones may still have. So it goes by placeholders
// until those are removed.
import * as t from '@babel/types';
import { unusedName } from '../../analyse/syntax';
import { endOf, startOf, type Source } from '../../read/source';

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
export function addImport(source: Source, names: string[], specifier: string): void {
  const { body, directives } = source.syntax.program.node;
  const loaders = source.syntax.specifiers.flatMap((path) =>
    body.filter((node) => path.getStatementParent()?.node === node),
  );
  const imports = loaders.filter(
    (node) => t.isImportDeclaration(node) || t.isTSImportEqualsDeclaration(node),
  );
  // A `require` is not hoisted, so it goes no later than the first run of them.
  const firstOther = body.find(
    (node) => startOf(node) > startOf(loaders[0] ?? node) && !loaders.includes(node),
  );
  const requires = loaders.filter((node) => !firstOther || startOf(node) < startOf(firstOther));
  const model =
    imports.at(-1) ??
    requires.find((node) => /verror/.test(source.textOf(node))) ??
    requires.at(-1);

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

  const after = model ?? directives.at(-1);
  if (after)
    source.edits.appendLeft(
      endOf(after) + (/^[ \t]*\/\/.*/.exec(source.text.slice(endOf(after)))?.[0].length ?? 0),
      source.lineEnd + line,
    );
  else source.edits.appendLeft(startOf(body[0] as t.Node), line + source.lineEnd);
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
