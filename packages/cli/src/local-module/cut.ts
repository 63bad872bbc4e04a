// Cuts template/errors.ts down to the parts that a project uses.
//
// A part is named by what it declares: `WError`, `VError.info`, or `type Options` in the namespace.
// A statement that declares nothing new belongs to the one before it. A part brings along all that
// it mentions, but for the `OPTIONAL` functions: an `if` that calls one goes when that is not wanted.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as t from '@babel/types';
import MagicString from 'magic-string';
import { lastNameOf } from '../migrate/analyse/syntax';
import { parseFile } from '../migrate/read/parse';
import { endOf, startOf } from '../migrate/read/source';

const OPTIONAL = ['printf', 'inspect', 'describeException'];

interface Part {
  name: string;
  node: t.Node;
  /** Where its comments and the space above them start. */
  start: number;
}

function readTemplate(): string {
  const path = createRequire(import.meta.url).resolve('#template');
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
}

/** The names of the parts in the template, or in a module that was cut from it. */
export function partsIn(path: string, text: string): string[] {
  return partsOf(parseFile(path, text).program).map(({ name }) => name);
}

/** The template with only these parts, of which only `exported` keep their `export`. */
export function cutTemplate(wanted: string[], exported: string[]): string {
  const text = readTemplate();
  const { program } = parseFile('errors.ts', text);
  const parts = partsOf(program);
  const kept = new Set(wanted);
  if (parts.some(({ name }) => name.startsWith('type ') && kept.has(name))) kept.add('namespace');
  const mentions = mentionsIn(program, parts);
  for (const name of kept) mentions.get(name)?.forEach((mentioned) => kept.add(mentioned));

  const edits = new MagicString(text).remove(0, startOf(program.body[0] as t.Node));
  for (const { name, node, start } of parts) {
    if (!kept.has(name)) edits.remove(start, endOf(node));
    else if (
      t.isExportNamedDeclaration(node) &&
      !exported.includes(name.replace('namespace', 'VError'))
    )
      edits.remove(startOf(node), startOf(node.declaration as t.Node));
  }
  return edits
    .toString()
    .replace(/\{\n\n/g, '{\n')
    .trim();
}

function partsOf(program: t.Program): Part[] {
  const parts: Part[] = [];
  const add = (
    nodes: t.Node[],
    start: number,
    nameOf: (node: t.Node) => string | undefined,
  ): void => {
    for (const node of nodes) {
      const name = nameOf(node);
      if (name !== undefined) parts.push({ name, node, start });
      start = endOf(node);
    }
  };
  add(program.body, 0, (node) => {
    const name = declaredBy(node);
    const isNew = name !== undefined && !parts.some((part) => part.name === name);
    return isNew ? name : parts.at(-1)?.name;
  });
  t.traverseFast(program, (node) => {
    const inside = startOf(node) + 1;
    if (t.isClass(node) && node.id?.name === 'VError')
      add(node.body.body, startOf(node.body) + 1, staticNameOf);
    else if (t.isTSModuleBlock(node)) add(node.body, inside, (type) => `type ${declaredBy(type)}`);
    else if (t.isBlockStatement(node)) add(node.body, inside, optionalCallIn);
  });
  return parts;
}

function declaredBy(statement: t.Node): string | undefined {
  const node = (t.isExportNamedDeclaration(statement) && statement.declaration) || statement;
  if (t.isTSModuleDeclaration(node)) return 'namespace';
  if (t.isExpressionStatement(node))
    return t.isAssignmentExpression(node.expression) ? mentionOf(node.expression.left) : undefined;
  return 'id' in node && t.isIdentifier(node.id)
    ? node.id.name
    : Object.keys(t.getBindingIdentifiers(node))[0];
}

function staticNameOf(member: t.Node): string | undefined {
  const name = 'key' in member && 'static' in member && member.static && lastNameOf(member.key);
  return name && name !== 'initialise' ? `VError.${name}` : undefined;
}

function optionalCallIn(statement: t.Node): string | undefined {
  const [only] =
    t.isIfStatement(statement) && t.isBlockStatement(statement.consequent)
      ? statement.consequent.body
      : [];
  const call = t.isReturnStatement(only) ? only.argument : undefined;
  return OPTIONAL.find((name) => t.isCallExpression(call) && lastNameOf(call.callee) === name);
}

function mentionOf(node: t.Node): string | undefined {
  if (t.isIdentifier(node)) return node.name;
  const isStatic = t.isMemberExpression(node) && lastNameOf(node.object) === 'VError';
  return isStatic ? `VError.${lastNameOf(node)}` : undefined;
}

/** What each part mentions outside the parts that are inside it. */
function mentionsIn(program: t.Program, parts: Part[]): Map<string, Set<string>> {
  const mentions = new Map(parts.map(({ name }) => [name, new Set<string>()]));
  const typeNames = new Set<t.Node>();
  t.traverseFast(program, (node) => {
    if (t.isTSTypeAliasDeclaration(node)) typeNames.add(node.id);
    const name = mentionOf(node);
    if (name === undefined || typeNames.has(node)) return;
    const owner = parts.findLast(
      (part) => part.start <= startOf(node) && endOf(node) <= endOf(part.node),
    );
    mentions.get(owner?.name ?? '')?.add(name);
  });
  return mentions;
}
