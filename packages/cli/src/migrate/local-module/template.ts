// Takes template/verror.ts apart.
//
// A part is a declaration at the top level, a static helper of the VError class, or what a `#part`
// marker names. A line such as `WError.prototype.name = ...` belongs to the class above it.
import * as t from '@babel/types';
import MagicString from 'magic-string';
import { lastNameOf } from '../analyse/syntax';
import { parseFile } from '../read/parse';
import { endOf, startOf } from '../read/source';
import { templateIn, type Dialect } from './dialect';
import { PART_MARKER } from './markers';
import { namesDeclaredBy, nodesIn, startWithComments } from './statements';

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
  const key = JSON.stringify(dialect);
  const template = templates.get(key) ?? split(templateIn('verror', dialect));
  templates.set(key, template);
  return template;
}

function split(text: string): Template {
  const file = parseFile('errors.ts', text);
  const statements = file.program.body;
  const declared = statements.flatMap(namesDeclaredBy);
  const markedTextOf = (node: t.Node): string =>
    text.slice(startWithComments(file, text, node), endOf(node));
  const textOf = (node: t.Node): string => markedTextOf(node).replace(PART_MARKER, '');
  const markOf = (node: t.Node): string | undefined => {
    const marker = PART_MARKER.exec(markedTextOf(node));
    return marker?.index === 0 ? marker[1] : undefined;
  };
  const optionalPartOf = (member: t.Node): string | undefined =>
    t.isClassMethod(member) && member.static ? `static ${lastNameOf(member.key)}` : markOf(member);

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
    name = namesDeclaredBy(statement)[0] ?? markOf(statement) ?? name;
    if (t.isClassDeclaration(statement) && name === 'VError') {
      const optional = statement.body.body.filter(optionalPartOf);
      optional.forEach((member) => add(optionalPartOf(member) as string, 'inside', member));
      const body = statement.body.body.filter((member) => !optional.includes(member));
      const bare = markedTextOf(statement).slice(
        0,
        endOf(body.at(-1) as t.Node) - endOf(statement),
      );
      add(name, 'after', { ...statement, body: t.classBody(body) }, `${bare}\n}`);
    } else {
      add(name, template.has('VError') ? 'after' : 'before', statement);
    }
  }
  return template;
}

/** The variables and types that a node names, and not the keys of its objects. */
function identifiersIn(node: t.Node): t.Identifier[] {
  const nodes = nodesIn(node);
  const keys = new Set(
    nodes.flatMap((inner): t.Node[] => {
      if ('computed' in inner && inner.computed) return [];
      if (t.isMemberExpression(inner)) return [inner.property];
      return 'key' in inner && !('shorthand' in inner && inner.shorthand) ? [inner.key] : [];
    }),
  );
  return nodes.filter((inner): inner is t.Identifier => t.isIdentifier(inner) && !keys.has(inner));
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
