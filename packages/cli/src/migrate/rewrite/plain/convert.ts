// The pass that takes code off verror: to built-in errors, and to the local module for the rest.
import * as t from '@babel/types';
import { findBlockers, type Blocker } from '../../analyse/obstacles/blockers';
import type { Construction } from '../../analyse/arguments/construction';
import { decide, fitsLocal, type Decision } from '../../analyse/destinations';
import type { Flows } from '../../analyse/uses/flows';
import { findMakers, USE_LOCAL, type Maker } from '../../analyse/obstacles/to-plain';
import { reachFinder } from '../../analyse/obstacles/reach';
import { Types } from '../../analyse/values/types';
import { classOf, helperOf, isConstructionSite, type Use } from '../../analyse/uses/use';
import type { Obstacle, Remarks } from '../../read/remarks';
import { startOf, type Source } from '../../read/source';
import { rewriteCall } from './call';
import { setsOwnImportsApart } from './import-order';
import type { LocalModule } from './local-module';
import { addImport, placeholderFor, placeholdersIn } from './new-imports';
import { reviewConversion } from './review';

export interface Settings {
  local: LocalModule | undefined;
  canImportLocal: (source: Source) => boolean;
  shortMessages: boolean;
  /** The project used /native before this run. */
  wasNative: boolean;
}

export interface Conversion {
  /** The file of each site that went to the local class. */
  localSites: Source[];
  blockers: (Pick<Blocker, 'place' | 'what' | 'needs'> & { holds: number })[];
  /** How many sites the blockers hold between them. */
  held: number;
}

export function convert(
  flows: Flows,
  { local, canImportLocal, shortMessages, wasNative }: Settings,
  remarks: Remarks,
): Conversion {
  const uses = flows.uses.filter(
    ({ origin, source }) => origin.library.name === 'verror' && source.isSelected,
  );
  const types = new Types(
    flows.codebase,
    [...uses, ...flows.subclassUses].map(({ source }) => source),
  );
  const makers = findMakers(flows, { types, shortMessages });
  const blockers = findBlockers(flows, wasNative);
  const decision = decide(makers, blockers, reachFinder(flows.codebase), canImportLocal);

  const leave = ({ source, path }: Use, obstacle: Obstacle, suitsLocal: boolean): void =>
    remarks.leave(source, path, local && suitsLocal ? cannotImport(obstacle) : obstacle);
  const localName = (use: Use): string => {
    const helper = helperOf(use);
    const name = helper ? 'VError' : (classOf(use) as string);
    local?.wanted.add(helper ?? name);
    return placeholderFor(name) + (helper ? `.${helper}` : '');
  };

  const isMade = new Set(makers.flatMap(({ use, parent }) => [use, parent]));
  const stays = new Set([...decision.standing.keys()].map(({ use }) => use));
  const keepsTypes = [...decision.standing.keys()].some(({ needsNativeType }) => needsNativeType);
  for (const use of uses.filter((other) => !isMade.has(other) && !stays.has(other))) {
    const builtIn = use.kind === 'type' && !keepsTypes ? builtInTypeFor(use) : undefined;
    const hasLocalForm =
      use.kind === 'class-test' ||
      helperOf(use) ||
      (use.kind === 'type' && classOf(use) && !keepsTypes);
    if (builtIn) use.source.replace(use.path.node, builtIn);
    else if (use.origin.entry !== 'native') continue;
    else if (hasLocalForm && canImportLocal(use.source))
      use.source.replace(use.path.node, localName(use));
    else
      leave(
        use,
        {
          reason: `\`${use.source.textOf(use.path.node)}\` has no built-in form`,
          advice: hasLocalForm ? USE_LOCAL : 'Write it anew by hand.',
        },
        Boolean(hasLocalForm),
      );
  }

  const calls: [Construction, string | undefined][] = [];
  for (const [maker, destination] of decision.destinations) {
    const { use, parent, constructions, obstacle } = maker;
    const [first] = constructions ?? [];
    if (destination === 'verror') {
      // The rest are counted with their blockers.
      if (obstacle && !fitsLocal(maker, canImportLocal))
        leave(use, obstacle, Boolean(constructions));
    } else if (parent && first) {
      parent.source.replace(parent.path.node, localName(parent));
      calls.push([first, `${localName(use)}.init`]);
      local?.wanted.add('init');
    } else if (use.kind === 'construct' && first) {
      calls.push([first, `new ${destination === 'plain' ? 'Error' : localName(use)}`]);
    } else {
      use.source.replace(use.path.node, localName(use));
      for (const construction of constructions ?? []) calls.push([construction, undefined]);
      for (const other of flows.subclassUses.filter(({ subclass }) => subclass?.root === use))
        local?.wanted.add(helperOf(other) ?? 'VError');
    }
  }
  // Innermost first, so that the code of an outer call has that of the inner ones.
  calls.sort(([a], [b]) => startOf(b.call.node) - startOf(a.call.node));
  for (const [construction, callee] of calls)
    rewriteCall(construction, callee, shortMessages, types);

  if (local?.wanted.size && blockers.some(({ needs }) => needs === 'jse_info'))
    local.wanted.add('jse_info');
  const setsApart = setsOwnImportsApart(flows.codebase.texts.values());
  for (const source of flows.sources) addImports(source, local, setsApart);
  reviewConversion(flows, decision, shortMessages, remarks);
  return summarise(decision);
}

function builtInTypeFor(use: Use): string | undefined {
  const { path, member } = use;
  // `err is Error` would narrow the other branch to `never`.
  const isPredicate = path.parentPath?.parentPath?.parentPath?.isTSTypePredicate();
  if (!t.isTSTypeReference(path.parent) || isPredicate || path.scope.getBinding('Error'))
    return undefined;
  if (member === 'Info') return 'Record<string, any>';
  return /^[SVW]Error$/.test(classOf(use) ?? '') ? 'Error' : undefined;
}

function cannotImport({ reason }: Obstacle): Obstacle {
  return {
    reason: `${reason}, and a file that needs the local module can't import it`,
    advice:
      "A file can import the module if it has the same language and module style, and if its package is the module's or depends on it. Run migrate on the other files with a --local of their own.",
  };
}

function addImports(source: Source, local: LocalModule | undefined, setsApart: boolean): void {
  const names = placeholdersIn(source.editedText());
  const own = names.filter((name) => name !== 'inspect');
  for (const name of own) local?.wanted.add(name);
  if (names.includes('inspect')) addImport(source, ['inspect'], 'util', setsApart);
  if (own.length > 0) addImport(source, own, local?.specifierFrom(source) as string, setsApart);
}

function summarise({ destinations, standing }: Decision): Conversion {
  const sitesAmong = (makers: Maker[]): Maker[] =>
    makers.filter(({ use }) => isConstructionSite(use));
  const local = sitesAmong([...destinations.keys()]).filter(
    (maker) => destinations.get(maker) === 'local',
  );
  return {
    localSites: local.map(({ use }) => use.source),
    blockers: [...standing].map(([{ place, what, needs }, kept]) => ({
      place,
      what,
      needs,
      holds: kept.length,
    })),
    held: new Set(sitesAmong([...standing.values()].flat())).size,
  };
}
