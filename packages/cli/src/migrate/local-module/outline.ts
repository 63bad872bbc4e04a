// What a local module has. Its owner may have renamed, moved or reformatted any of it.
import * as t from '@babel/types';
import { lastNameOf, literalTextOf, nameOf } from '../analyse/syntax';
import { parseFile } from '../read/parse';
import { endOf } from '../read/source';
import { CLASSES, type Contents } from './contents';
import { extrasIn } from './extras';
import { namesDeclaredBy, nodesIn, startWithComments, withoutExport } from './statements';

export interface MainClass {
  name: string;
  /** It is declared as `export class`, so a namespace that merges with it needs `export` too. */
  isExported: boolean;
  /** The start of the line on which it, or its comment, begins. */
  start: number;
  /** The start of the line that has only its closing brace, if there is such a line. */
  lastLine: number | undefined;
  /** It was written with --short-messages, and so has no use for `skipCauseMessage`. */
  hasShortMessages: boolean;
  /** It has `this.name = ...`. */
  assignsName: boolean;
}

export interface Outline {
  path: string;
  text: string;
  /** Every name and string in its code. */
  names: Set<string>;
  /** Its regular expressions. */
  patterns: string[];
  has: Contents;
  declarations: Map<string, t.Node>;
  /** The variable that each export holds, where it is a bare one. */
  exported: Map<string, string | undefined>;
  main: MainClass | undefined;
}

export function outlineOf(path: string, text: string): Outline {
  const file = parseFile(path, text);
  const { body } = file.program;
  const nodes = nodesIn(file.program);
  const names = new Set(nodes.flatMap((node) => nameOf(node) ?? []));
  const patterns = nodes.flatMap((node) => (t.isRegExpLiteral(node) ? node.pattern : []));
  const declarations = new Map(
    body.flatMap((node) => namesDeclaredBy(node).map((name) => [name, withoutExport(node)])),
  );
  const exported = new Map(body.flatMap(exportsOf));
  const mainStatement = findMainClass(body, exported);
  const main = mainStatement && describeClass(file, text, mainStatement);

  const statics = body.flatMap((statement) => (main ? staticsIn(statement, main.name) : []));
  // After `module.exports = VError`, the module and the class are one object.
  const isCommonJs = !body.some((statement) => t.isExportDeclaration(statement));
  const isClass = main && isCommonJs && exported.get('default') === main.name;
  if (isClass) statics.push(...exported.keys());
  const has: Contents = {
    exports: [...exported.keys()],
    statics,
    types: body.flatMap((statement) => typesIn(withoutExport(statement), main?.name)),
    tested: names.has('hasInstance') ? body.flatMap(classTestedBy) : [],
    extras: extrasIn(nodes, main?.name ?? 'VError'),
  };
  return { path, text, names, patterns, has, declarations, exported, main };
}

type Export = [name: string, variable: string | undefined];

function exportsOf(statement: t.Statement): Export[] {
  if (t.isExportDefaultDeclaration(statement))
    return [['default', namesDeclaredBy(statement)[0] ?? nameOf(statement.declaration)]];
  if (t.isExportNamedDeclaration(statement)) {
    const listed = statement.specifiers.map((item): Export => {
      const isOwn = 'local' in item && !statement.source;
      return [nameOf(item.exported) as string, isOwn ? item.local.name : undefined];
    });
    return [...listed, ...namesDeclaredBy(statement).map((name): Export => [name, name])];
  }
  const [target, value] = assignmentIn(statement) ?? [];
  if (!target || !value) return [];
  if (isExportsObject(target.object)) return [[lastNameOf(target) ?? '', nameOf(value)]];
  if (!isExportsObject(target)) return [];
  // `module.exports = Object.assign(VError, { info })` has a default and names.
  const isMerge = t.isCallExpression(value) && t.matchesPattern(value.callee, 'Object.assign');
  const [first, ...others] = isMerge ? value.arguments : [value];
  const whole: Export[] = first && !t.isObjectExpression(first) ? [['default', nameOf(first)]] : [];
  return [...whole, ...[first, ...others].flatMap(propertiesOf)];
}

function propertiesOf(object: t.Node | undefined): Export[] {
  return (t.isObjectExpression(object) ? object.properties : []).flatMap((property): Export[] => {
    const name = 'key' in property && nameOf(property.key, property.computed);
    return name ? [[name, 'value' in property ? nameOf(property.value) : undefined]] : [];
  });
}

function isExportsObject(node: t.Node): boolean {
  return t.matchesPattern(node, 'module.exports') || t.isIdentifier(node, { name: 'exports' });
}

function assignmentIn(statement: t.Statement): [t.MemberExpression, t.Node] | undefined {
  const node = t.isExpressionStatement(statement) ? statement.expression : undefined;
  return t.isAssignmentExpression(node) && t.isMemberExpression(node.left)
    ? [node.left, node.right]
    : undefined;
}

/** The class that is exported or named as VError, or else the only one that extends no other here. */
function findMainClass(
  body: t.Statement[],
  exported: Outline['exported'],
): t.Statement | undefined {
  const classes = body.filter((statement) => t.isClassDeclaration(withoutExport(statement)));
  const named = (name = ''): t.Statement | undefined =>
    classes.find((statement) => namesDeclaredBy(statement).includes(name));
  const roots = classes.filter((statement) => {
    const { superClass } = withoutExport(statement) as t.Class;
    return superClass && !named(nameOf(superClass));
  });
  return (
    named(exported.get('VError')) ??
    named(exported.get('default')) ??
    named('VError') ??
    (roots.length === 1 ? roots[0] : undefined)
  );
}

function describeClass(file: t.File, text: string, statement: t.Statement): MainClass {
  const brace = endOf(withoutExport(statement)) - 1;
  const lastLine = text.lastIndexOf('\n', brace) + 1;
  const nodes = nodesIn(statement);
  const names = nodes.map((node) => nameOf(node));
  return {
    assignsName: nodes.some(
      (node) => t.isAssignmentExpression(node) && t.matchesPattern(node.left, 'this.name'),
    ),
    hasShortMessages: names.includes('unused') && !names.includes('skipCauseMessage'),
    name: namesDeclaredBy(statement)[0] as string,
    isExported: t.isExportNamedDeclaration(statement),
    start: startWithComments(file, text, statement),
    lastLine: text.slice(lastLine, brace).trim() === '' ? lastLine : undefined,
  };
}

function staticsIn(statement: t.Statement, className: string): string[] {
  const node = withoutExport(statement);
  if (t.isClassDeclaration(node) && node.id?.name === className) {
    return node.body.body.flatMap((member) =>
      'key' in member && member.static ? (lastNameOf(member.key) ?? []) : [],
    );
  }
  const [target] = assignmentIn(statement) ?? [];
  return target && nameOf(target.object) === className ? [lastNameOf(target) ?? ''] : [];
}

function typesIn(node: t.Node, className: string | undefined): string[] {
  if (!t.isTSModuleDeclaration(node) || nameOf(node.id) !== className) return [];
  const statements = t.isTSModuleBlock(node.body) ? node.body.body : [];
  return statements.flatMap((statement) => [
    ...namesDeclaredBy(statement),
    ...exportsOf(statement).map(([name]) => name),
  ]);
}

/** The name in `acceptByName(WError, 'WError')`, whatever the function and the class are called now. */
function classTestedBy(statement: t.Statement): string[] {
  const call = t.isExpressionStatement(statement) ? statement.expression : undefined;
  const [tested, name] = t.isCallExpression(call) ? call.arguments : [];
  return t.isIdentifier(tested) ? CLASSES.filter((other) => other === literalTextOf(name)) : [];
}
