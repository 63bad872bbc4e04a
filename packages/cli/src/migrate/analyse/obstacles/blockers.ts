// The places where a program could tell a VError from a plain Error.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { libraryModuleOf } from '../../read/library-module';
import { childOf, type Member } from '../../read/parse';
import { placeOf } from '../../read/remark-on';
import { type Place } from '../../read/remarks';
import { isSettings } from '../../read/roles';
import { textOf } from '../../read/source';
import { refusesPlainErrors, type Reader } from '../readers/find';
import { calleeName, lastNameOf, literalTextOf, memberName } from '../syntax';
import type { Flows } from '../uses/flows';
import { classOf, helperOf, isVError, type Use } from '../uses/use';
import { hasErrorName } from '../values/conventions';

export interface Blocker {
  place: Place;
  /** Completes "it ...". */
  what: string;
  /** The classes whose errors it holds back. */
  classes: string[];
  /** Set if `--readers-only` would clear it. */
  cure?: 'readers';
}

export const NAMES = /\b(?:[SVW]Error|MultiError|jse_\w+)\b/;

// Only these two have a plain form.
const CLASSES = ['VError', 'WError'];
const TEST_TITLE = /^(?:it|test|describe|context|suite|only|skip)$/;
// In a file that can't be parsed: a name in a string, a class test, a field, or a reader of chains.
const NOTICES =
  /(?:['"`/]|\binstanceof\s+[\w.]*)[SVW]Error\b|\bjse_\w|\.cause\(\)|VError\.(?:cause|info|fullStack|findCauseByName|hasCauseWithName)\b/;

export function findBlockers(flows: Flows, nativeFields: NodePath<Member>[]): Blocker[] {
  const { opaque, texts } = flows.codebase;
  const found: Blocker[] = [];
  const add = (at: NodePath, what: string | undefined, classes = CLASSES): void => {
    if (what && classes.length > 0) found.push({ place: placeOf(at), what, classes });
  };
  for (const use of flows.uses.filter(({ origin }) => isVError(origin)))
    add(use.path, whatItNotices(use), instancesOf(classOf(use)));

  for (const { syntax } of flows.sources.filter(({ path }) => !isSettings(path))) {
    for (const member of syntax.members) {
      const name = memberName(member.node) ?? '';
      if (name.startsWith('jse_') || nativeFields.includes(member))
        add(member, `reads \`${name}\``);
    }
    for (const literal of syntax.literals) {
      const { parent, node } = literal;
      const isName = t.isBinaryExpression(parent) && lastNameOf(parent.left) === 'name';
      if (isName && literalTextOf(node) === 'Error') add(literal, 'tests for the name Error');
      else if (!isLabel(literal))
        add(literal, "mentions the class's name", namedBy(textOf(literal)));
    }
    // A class that came from somewhere that can't be followed is known by its name.
    for (const tested of syntax.instanceChecks.map((check) => check.get('right'))) {
      const name = lastNameOf(tested.node) ?? '';
      if (CLASSES.includes(name) && !flows.useAt(tested))
        add(tested, 'tests for the class', instancesOf(name));
    }
    for (const mock of syntax.mocks)
      if (libraryModuleOf(mock.node.value)?.library.name === 'verror') add(mock, 'mocks verror');
  }
  return [...found, ...[...opaque].flatMap((path) => inText(path, texts.get(path) ?? ''))];
}

/** The guards that a run over other paths would leave false for a plain Error. */
export function guardBlockers(readers: Reader[]): Blocker[] {
  const what = 'has a guard that a plain Error would fail';
  return readers
    .filter((reader) => !reader.source.isSelected && refusesPlainErrors(reader))
    .map(({ member }) => ({ place: placeOf(member), what, classes: CLASSES, cure: 'readers' }));
}

export function readsInfo(member: NodePath<Member>): boolean {
  const owner = childOf(member, 'object');
  if (memberName(member.node) !== 'info' || member.key === 'callee') return false;
  return hasErrorName(owner) && !/^[VW]Error$|verror$/.test(lastNameOf(owner.node) ?? '');
}

/** Whether it reads a field that verror has only on /native. */
export function readsNativeField(member: NodePath<Member>): boolean {
  return memberName(member.node) === 'shortMessage' || readsInfo(member);
}

function instancesOf(name = 'VError'): string[] {
  return name === 'VError' ? CLASSES : [name];
}

function namedBy(text: string): string[] {
  return CLASSES.filter((name) => new RegExp(`(?:\\b|\\\\[bnt])${name}\\b`).test(text));
}

/** A property's name or a test's title. */
function isLabel(literal: NodePath): boolean {
  const { parent } = literal.isTemplateElement() ? literal.parentPath : literal;
  return literal.key === 'property' || TEST_TITLE.test(calleeName(parent));
}

function whatItNotices(use: Use): string | undefined {
  const { origin, kind, source, path } = use;
  if (kind === 'class-test') return 'tests for the class';
  if (kind === 'escape') return 'hands the class to code that may test for it';
  if (kind === 'type' && classOf(use) && !source.isSelected)
    return 'has the class as a type, outside the paths that were given';
  if (lastNameOf(path.parent) === 'prototype' && path.parentPath?.parentPath?.key === 'left')
    return "changes the class's prototype";
  if (!helperOf(use) || helperOf(use)?.startsWith('error')) return undefined;
  if (origin.entry === 'default')
    return "reads chains with the default entry, which stops at a plain Error's cause";
  const name = t.isCallExpression(path.parent) && literalTextOf(path.parent.arguments[1]);
  return name === 'Error' ? 'looks for a cause named Error' : undefined;
}

function inText(path: string, text: string): Blocker | [] {
  const isSnapshot = path.endsWith('.snap');
  const offset = text.search(isSnapshot ? NAMES : NOTICES);
  const classes = isSnapshot && !text.includes('jse_') ? namedBy(text) : CLASSES;
  const what = isSnapshot ? "has verror's names in it" : "relies on verror's names or methods";
  return offset < 0 ? [] : { place: { path, text, offset }, what, classes };
}
