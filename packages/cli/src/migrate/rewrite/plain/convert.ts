// The pass that writes built-in errors. What it leaves stays on /native or on the local class.
import * as t from '@babel/types';
import { plural } from '../../../terminal';
import type { Construction } from '../../analyse/arguments/construction';
import { stay } from '../../analyse/arguments/first-argument';
import { findBlockers, type Blocker } from '../../analyse/obstacles/blockers';
import { decide } from '../../analyse/obstacles/held';
import { findSites, obstacleInCompiler, type Site } from '../../analyse/obstacles/to-plain';
import type { Flows } from '../../analyse/uses/flows';
import { classOf, type Use } from '../../analyse/uses/use';
import { Types } from '../../analyse/values/types';
import { placeOf, type Remarks } from '../../read/remarks';
import { startOf, type Source } from '../../read/source';
import { rewriteCall } from './call';
import { reviewCall } from './review';

export interface Settings {
  /** The files that imported verror before this run. What was on the local class already stays there. */
  importers: Set<Source>;
  hasLocal: boolean;
  shortMessages: boolean;
  /** The project used /native before this run. */
  wasNative: boolean;
}

export interface Conversion {
  /** The files that have a built-in error or its type in place of verror's. */
  converted: Set<Source>;
  blockers: (Pick<Blocker, 'place' | 'what'> & { holds: number })[];
  /** How many sites the blockers hold on /native between them. */
  held: number;
}

export function convert(flows: Flows, settings: Settings, remarks: Remarks): Conversion {
  const { codebase } = flows;
  const { importers, shortMessages } = settings;
  const uses = flows.uses.filter(
    ({ origin, source }) =>
      origin.library.name === 'verror' &&
      /^(?:native|local)$/.test(origin.entry) &&
      importers.has(origin.source) &&
      source.isSelected,
  );
  const types = new Types(
    codebase,
    uses.map(({ source }) => source),
  );
  const sites = findSites(codebase, uses, { types, shortMessages });
  const blockers = findBlockers(flows, settings.wasNative);
  const { held, plain, compared } = decide(codebase, sites, blockers, settings.hasLocal);

  const converted = new Set(plain.map(({ use }) => use.source));
  const keepsTypes = blockers.some(({ needsNativeType }) => needsNativeType);
  const siteOf = new Map(sites.map((site) => [site.use, site]));
  for (const use of uses) {
    const { source, path, origin, kind } = use;
    const builtIn =
      keepsTypes || obstacleInCompiler(codebase, use) ? undefined : builtInTypeFor(use);
    const form =
      siteOf.get(use)?.plain ?? stay(`\`${source.textOf(path.node)}\` has no built-in form`);
    // These two are listed with the sites that they hold, or that they belong to.
    const isListed = !siteOf.has(use) && (kind === 'class-test' || kind === 'old-style');
    if (builtIn) {
      source.replace(path.node, builtIn);
      converted.add(source);
    } else if ('reason' in form && origin.entry === 'native' && !isListed) {
      remarks.leave(source, path, form);
    }
  }

  // Innermost first, so that the code of an outer call has that of the inner ones.
  const calls = plain.map((site) => site.plain as Construction);
  for (const call of calls.toSorted((a, b) => startOf(b.call.node) - startOf(a.call.node))) {
    rewriteCall(call, shortMessages, types);
    reviewCall(call, shortMessages, remarks);
  }
  for (const { source, path } of compared.map(({ use }) => use))
    remarks.review('compared', placeOf(source, path), source.excerptOf(path.parent));
  if (calls[0]) {
    const what = `this is the first of ${plural(calls.length, 'site')}`;
    remarks.review('name', placeOf(calls[0].source, calls[0].call), what);
  }

  const onNative = (some: Site[]): Site[] =>
    some.filter(({ use }) => use.origin.entry === 'native');
  return {
    converted,
    blockers: [...held].map(([{ place, what }, kept]) => ({
      place,
      what,
      holds: onNative(kept).length,
    })),
    held: new Set(onNative([...held.values()].flat())).size,
  };
}

function builtInTypeFor(use: Use): string | undefined {
  const { path, member, origin } = use;
  // `err is Error` would narrow the other branch to `never`.
  const isPredicate = path.parentPath?.parentPath?.parentPath?.isTSTypePredicate();
  if (!t.isTSTypeReference(path.parent) || isPredicate || path.scope.getBinding('Error'))
    return undefined;
  if (member === 'Info' && origin.entry === 'native') return 'Record<string, any>';
  return /^[SVW]Error$/.test(classOf(use) ?? '') ? 'Error' : undefined;
}
