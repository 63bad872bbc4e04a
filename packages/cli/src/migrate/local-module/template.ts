// Takes template/errors.ts apart.
//
// A part is a declaration at the top level, a helper or an accessor of the VError class, or one of
// the `EXTRAS`. A line such as `WError.prototype.name = ...` belongs to the class above it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as t from '@babel/types';
import MagicString from 'magic-string';
import { lastNameOf } from '../analyse/syntax';
import { parseFile } from '../read/parse';
import { endOf, startOf } from '../read/source';
import { EXTRAS } from './contents';
import { inDialect, type Dialect } from './dialect';
import { namesDeclaredBy, startWithComments } from './statements';

export interface Part {
  /** It goes before the main class, inside it, or after it. */
  place: 'before' | 'inside' | 'after';
  /** With its comment, and without the last line break. */
  text: string;
  node: t.Node;
  /** The other top-level parts that it names. */
  needs: string[];
}

/** By name: 'chainOf', 'WError', 'static info' or 'oldStyle'. The part 'VError' is the bare class. */
export type Template = Map<string, Part>;

const templates = new Map<string, Template>();

export function templateFor(dialect: Dialect): Template {
  const source = readFileSync(createRequire(import.meta.url).resolve('#template'), 'utf8');
  const key = JSON.stringify(dialect);
  const template = templates.get(key) ?? split(inDialect(source.replaceAll('\r\n', '\n'), dialect));
  templates.set(key, template);
  return template;
}

function split(text: string): Template {
  const file = parseFile('errors.ts', text);
  const statements = file.program.body.filter((node) => !t.isExportNamedDeclaration(node));
  const declared = statements.flatMap(namesDeclaredBy);
  const textOf = (node: t.Node): string =>
    text.slice(startWithComments(file, text, node), endOf(node));

  const template: Template = new Map();
  const add = (name: string, place: Part['place'], node: t.Node, code = textOf(node)): void => {
    const earlier = template.get(name);
    const needs = [...(earlier?.needs ?? []), ...identifiersIn(node).map((id) => id.name)];
    template.set(name, {
      place,
      text: earlier ? earlier.text + (place === 'inside' ? '\n\n' : '\n') + code : code,
      node: earlier?.node ?? node,
      needs: declared.filter((other) => other !== name && needs.includes(other)),
    });
  };

  let name = '';
  for (const statement of statements) {
    name = namesDeclaredBy(statement)[0] ?? extraIn(textOf(statement)) ?? name;
    if (t.isClassDeclaration(statement) && name === 'VError') {
      const optional = statement.body.body.filter(optionalPartOf);
      optional.forEach((member) => add(optionalPartOf(member) as string, 'inside', member));
      const body = statement.body.body.filter((member) => !optional.includes(member));
      const bare = textOf(statement).slice(0, endOf(body.at(-1) as t.Node) - endOf(statement));
      add(name, 'after', { ...statement, body: t.classBody(body) }, `${bare}\n}`);
    } else if (t.isImportDeclaration(statement)) {
      add(name, 'before', statement, text.slice(startOf(statement), endOf(statement)));
    } else {
      add(name, template.has('VError') ? 'after' : 'before', statement);
    }
  }
  return template;
}

function extraIn(code: string): string | undefined {
  return Object.entries(EXTRAS).find(([, sign]) => sign.test(code))?.[0];
}

function optionalPartOf(member: t.Node): string | undefined {
  if (!t.isClassMethod(member)) return undefined;
  if (member.static) return `static ${lastNameOf(member.key)}`;
  return member.kind === 'get' || member.kind === 'set' ? 'nativeFields' : undefined;
}

function identifiersIn(node: t.Node): t.Identifier[] {
  const found: t.Identifier[] = [];
  t.traverseFast(node, (inner) => void (t.isIdentifier(inner) && found.push(inner)));
  return found;
}

/** The part's text, with the names that the project's module has for those of the template. */
export function renamed({ place, text }: Part, names: Map<string, string>): string {
  const [opening, closing] = place === 'inside' ? ['class _ {\n', '\n}'] : ['', ''];
  const edits = new MagicString(opening + text + closing);
  for (const id of identifiersIn(parseFile('errors.ts', edits.original))) {
    const name = names.get(id.name);
    if (name) edits.update(startOf(id), startOf(id) + id.name.length, name);
  }
  return edits.slice(opening.length, opening.length + text.length);
}
