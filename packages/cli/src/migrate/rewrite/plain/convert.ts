// Writes built-in errors. What it leaves stays on /native or on the local class.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { plural } from '../../../terminal';
import type { Construction, Reading } from '../../analyse/arguments/construction';
import { Effects } from '../../analyse/arguments/effects';
import { findBlockers, type Blocker } from '../../analyse/obstacles/blockers';
import { decide } from '../../analyse/obstacles/held';
import { obstacleInCompiler, siteOf, type Site } from '../../analyse/obstacles/to-plain';
import { hasTypeArguments } from '../../analyse/obstacles/to-standard-cause';
import { nameOf } from '../../analyse/syntax';
import type { Flows } from '../../analyse/uses/flows';
import {
  classOf,
  helperOf,
  isConstructionSite,
  isStandard,
  type Import,
  type Use,
} from '../../analyse/uses/use';
import { Types } from '../../analyse/values/types';
import type { Member } from '../../read/parse';
import { leave, review } from '../../read/remark-on';
import { Obstacle } from '../../read/remarks';
import { replace, startOf, textOf } from '../../read/source';
import { rewriteCall } from './call';

export interface Settings {
  hasLocal: boolean;
  blockers: Blocker[];
  /** The imports that this run has moved off the default entry. */
  wereLegacy: Set<Import>;
  /** Reads of the fields that only /native has, whose types must then stay. */
  nativeFields: NodePath<Member>[];
}

export interface Conversion {
  /** The files that have a built-in error or its type in place of verror's. */
  converted: Set<string>;
  blockers: (Blocker & { holds: number })[];
  /** How many sites the blockers hold on /native between them. */
  held: number;
}

/** `origins` named verror before this run. What was on the local class already stays there. */
export function convert(
  reading: Reading,
  flows: Flows,
  origins: Import[],
  { hasLocal, blockers, nativeFields, wereLegacy }: Settings,
): Conversion {
  const converted = new Set<string>();
  const sites: Site[] = [];
  for (const use of origins.flatMap(({ uses }) => uses)) {
    const { source, path, origin, kind } = use;
    if (!isStandard(use) || !source.isSelected) continue;
    const builtIn = nativeFields.length === 0 && builtInTypeFor(use);
    const site = makesError(use) && siteOf(reading, use, wereLegacy.has(use.origin));
    const form = site ? site.plain : new Obstacle(`\`${textOf(path)}\` has no built-in form`);
    // These two are listed with the sites that they hold, or that they belong to.
    const isListed = !site && (kind === 'class-test' || kind === 'old-style');
    if (site) sites.push(site);
    if (builtIn) {
      replace(path, builtIn);
      converted.add(source.path);
    } else if (form instanceof Obstacle && origin.entry === 'native' && !isListed)
      leave(path, form);
  }

  const { held, plain, compared } = decide(flows.codebase, sites, blockers, hasLocal);
  const calls = plain.toSorted(byPosition).map((site) => site.plain as Construction);
  // Innermost first, so that the code of an outer call has that of the inner ones.
  for (const call of calls.toReversed()) rewriteCall(reading.types, call, reading.isShort);
  for (const { use } of plain) converted.add(use.source.path);
  for (const { use } of compared) review('compared', use.path.parentPath ?? use.path);
  if (calls[0])
    review('name', calls[0].call, `this is the first of ${plural(calls.length, 'site')}`);

  const countOnNative = (some: Site[]): number =>
    new Set(some.filter(({ use }) => use.origin.entry === 'native')).size;
  return {
    converted,
    blockers: [...held].map(([blocker, kept]) => ({ ...blocker, holds: countOnNative(kept) })),
    held: countOnNative([...held.values()].flat()),
  };
}

/** Whether `convert` would write a built-in error. It edits nothing. */
export function isAnyPlain(
  reading: Reading,
  flows: Flows,
  origins: Import[],
  { hasLocal, blockers, wereLegacy }: Settings,
): boolean {
  const sites = origins
    .flatMap(({ uses }) => uses)
    .filter((use) => isStandard(use) && use.source.isSelected && makesError(use))
    .map((use) => siteOf(reading, use, wereLegacy.has(use.origin)));
  return decide(flows.codebase, sites, blockers, hasLocal).plain.length > 0;
}

/** Whether `convert` would leave nothing of these imports. It edits nothing. */
export function isAllPlain(
  flows: Flows,
  origins: Import[],
  nativeFields: NodePath<Member>[],
  wereLegacy: Set<Import>,
): boolean {
  const uses = origins.flatMap((origin) => origin.uses);
  const calls = uses.filter(({ kind }) => kind === 'construct');
  const sources = [...new Set(origins.map(({ source }) => source))];
  // Starting the checker takes seconds, so all that the syntax can tell comes first.
  const mayBe =
    calls.length > 0 &&
    nativeFields.length === 0 &&
    uses.every((use) => isStandard(use) && (use.kind === 'construct' || builtInTypeFor(use))) &&
    sources.every((source) => flows.of(source).exports.size === 0) &&
    !calls.some(hasInfo) &&
    findBlockers(flows, []).length === 0;
  const reading = {
    types: new Types(flows.codebase, sources),
    effects: new Effects(),
    isShort: false,
  };
  return (
    mayBe &&
    calls.every(
      (use) => !(siteOf(reading, use, wereLegacy.has(use.origin)).plain instanceof Obstacle),
    )
  );
}

function makesError(use: Use): boolean {
  return isConstructionSite(use) || helperOf(use) === 'errorFromList';
}

function hasInfo({ path }: Use): boolean {
  const [first] = (path.parent as t.CallExpression).arguments;
  const options = t.isObjectExpression(first) ? first.properties : [];
  return options.some((option) => 'key' in option && nameOf(option.key) === 'info');
}

function byPosition({ use: a }: Site, { use: b }: Site): number {
  return a.source.path.localeCompare(b.source.path, 'en') || startOf(a.path) - startOf(b.path);
}

function builtInTypeFor(use: Use): string | false {
  const { path, member, origin, source } = use;
  // `err is Error` would narrow the other branch to `never`.
  const isPredicate = path.parentPath?.parentPath?.parentPath?.isTSTypePredicate();
  if (!t.isTSTypeReference(path.parent) || isPredicate || hasTypeArguments(use)) return false;
  if (path.scope.getBinding('Error') || obstacleInCompiler(source)) return false;
  if (member === 'Info' && origin.entry === 'native') return 'Record<string, any>';
  return /^[SVW]Error$/.test(classOf(use) ?? '') && 'Error';
}
