// The places where a program could tell a VError from a plain Error.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { placeAt, placeOf, type Place } from '../../read/remarks';
import type { Source } from '../../read/source';
import { hasErrorName } from '../values/conventions';
import type { Flows } from '../uses/flows';
import { mocksIn } from '../uses/mocks';
import { lastNameOf, literalTextOf, memberName } from '../syntax';
import { classOf, helperOf, type Use } from '../uses/use';

const CLASSES = ['VError', 'SError', 'WError', 'MultiError'];

export interface Blocker {
  place: Place;
  /** Completes "it ...". */
  what: string;
  /** The classes whose errors it holds back. */
  classes: string[];
  /** It reads a field that only the types of /native have, so those types must stay. */
  needsNativeType?: boolean;
}

export const NAMES = /\b(?:[SVW]Error|MultiError|jse_\w+)\b/;
const TEST_TITLE = /^(?:it|test|describe|context|suite|only|skip)$/;

/** `wasNative`: the project used /native before this run, so `err.info` may be that entry's. */
export function findBlockers(flows: Flows, wasNative: boolean): Blocker[] {
  const { codebase } = flows;
  const uses = flows.uses.filter(({ origin }) => origin.library.name === 'verror');
  return [
    ...uses.flatMap(ofUse),
    ...flows.sources.flatMap((source) => [
      ...ofNames(source),
      ...ofFields(source, wasNative),
      ...ofUnfollowed(flows, source),
    ]),
    ...[...codebase.opaque].flatMap((path) => ofText(path, codebase.texts.get(path) ?? '')),
  ];
}

const instancesOf = (name: string): string[] => (name === 'VError' ? CLASSES : [name]);
const namedBy = (text: string): string[] =>
  CLASSES.filter((name) =>
    new RegExp(`\\b${name === 'SError' ? '[SV]Error' : name}\\b`).test(text),
  );

function ofUse(use: Use): Blocker | [] {
  const { origin, kind, source, path } = use;
  const blocker = (what: string): Blocker => ({
    place: placeOf(source, path),
    what,
    classes: instancesOf(classOf(use) ?? 'VError'),
  });
  if (kind === 'class-test') return blocker('tests for the class');
  if (kind === 'escape') return blocker('hands the class to code that may test for it');
  if (kind === 'type' && classOf(use) && !source.isSelected)
    return blocker('has the class as a type, outside the paths that were given');
  if (
    kind === 'old-style' &&
    path.parentPath?.parentPath?.key === 'left' &&
    t.isMemberExpression(path.parent) &&
    memberName(path.parent) === 'prototype'
  ) {
    return blocker("changes the class's prototype");
  }
  const helper = helperOf(use);
  if (!helper || helper === 'errorFromList' || helper === 'errorForEach') return [];
  if (origin.entry === 'default')
    return blocker("reads chains with the default entry, which stops at a plain Error's cause");
  const name = t.isCallExpression(path.parent)
    ? literalTextOf(path.parent.arguments[1])
    : undefined;
  return name === 'Error' ? blocker('looks for a cause named Error') : [];
}

function ofNames(source: Source): Blocker[] {
  return source.syntax.literals.flatMap((path) => {
    const { node, parent, key } = path;
    const call = t.isTemplateElement(node) ? path.parentPath.parent : parent;
    if (
      key === 'property' ||
      (t.isCallExpression(call) && TEST_TITLE.test(lastNameOf(call.callee) ?? ''))
    )
      return [];
    const text = t.isRegExpLiteral(node)
      ? node.pattern
      : t.isStringLiteral(node)
        ? node.value
        : node.value.raw;
    const isNameTest =
      text === 'Error' && t.isBinaryExpression(parent) && lastNameOf(parent.left) === 'name';
    const classes = isNameTest ? CLASSES : namedBy(text);
    const what = isNameTest ? 'tests for the name Error' : "mentions the class's name";
    return classes.length > 0 ? { place: placeOf(source, path), what, classes } : [];
  });
}

export function readsInfo(
  member: NodePath<t.MemberExpression | t.OptionalMemberExpression>,
): boolean {
  const owner = member.get('object') as NodePath;
  const isLibrary = /^[VW]Error$|verror$/.test(lastNameOf(owner.node) ?? '');
  return (
    memberName(member.node) === 'info' &&
    member.key !== 'callee' &&
    hasErrorName(owner) &&
    !isLibrary
  );
}

function ofFields(source: Source, wasNative: boolean): Blocker[] {
  return source.syntax.members.flatMap((member) => {
    const name = memberName(member.node) ?? '';
    const isNatives = wasNative && (name === 'shortMessage' || readsInfo(member));
    if (!isNatives && !/^jse_\w+$|^ase_errors$/.test(name)) return [];
    return {
      place: placeOf(source, member),
      what: `reads \`${name}\``,
      classes: name === 'ase_errors' ? ['MultiError'] : CLASSES,
      needsNativeType: isNatives,
    };
  });
}

/** Class tests that are only known by name, and mocks. */
function ofUnfollowed(flows: Flows, source: Source): Blocker[] {
  const { uses, subclassUses } = flows.of(source);
  const followed = new Set([...uses, ...subclassUses].map(({ path }) => path.node));
  const tests = source.syntax.instanceChecks.flatMap((test): Blocker | [] => {
    const name = lastNameOf(test.node.right) ?? '';
    if (followed.has(test.node.right) || !/^[SVW]Error$/.test(name)) return [];
    return {
      place: placeOf(source, test),
      what: 'tests for the class',
      classes: instancesOf(name),
    };
  });
  const mocks = mocksIn(source)
    .filter(({ module }) => module.library.name === 'verror')
    .map(({ literal }) => ({
      place: placeOf(source, literal),
      what: 'mocks verror',
      classes: CLASSES,
    }));
  return [...tests, ...mocks];
}

const IN_TEXT: [pattern: RegExp, what: string][] = [
  [/['"`/][SVW]Error\b/, "mentions the class's name"],
  [/\binstanceof\s+[\w.]*[SVW]Error\b/, 'tests for the class'],
  [/\bjse_\w+/, "reads one of verror's own fields"],
  [
    /\.cause\(\)|VError\.(?:cause|info|fullStack|findCauseByName|hasCauseWithName)\b/,
    'reads chains with the default entry',
  ],
];

function ofText(path: string, text: string): Blocker[] {
  const isSnapshot = path.endsWith('.snap');
  const patterns: typeof IN_TEXT = isSnapshot ? [[NAMES, "has verror's names in it"]] : IN_TEXT;
  const classes = isSnapshot && !text.includes('jse_') ? namedBy(text) : CLASSES;
  return patterns.flatMap(([pattern, what]) => {
    const offset = text.search(pattern);
    return offset < 0 ? [] : { place: placeAt(path, text, offset), what, classes };
  });
}
