// Points each import at the local module or at `/native`.
import ts from 'typescript';
import type { Moves } from '../../analyse/holders/holder';
import {
  obstacleToImport,
  obstacleToLocal,
  obstacleToNative,
} from '../../analyse/obstacles/to-standard-cause';
import { obstacleToEntry } from '../../analyse/obstacles/to-whole-module';
import type { Flows } from '../../analyse/uses/flows';
import { isConstructionSite, WHOLE_MODULE, type Import } from '../../analyse/uses/use';
import { libraryModuleOf } from '../../read/library-module';
import { leave, review } from '../../read/remark-on';
import { Obstacle } from '../../read/remarks';
import type { Goal } from '../../read/goal';
import type { LocalModules } from '../local/modules';
import { setSpecifier, takeDefault } from './edit';
import { reviewMembers, reviewUses } from './review';

const CANNOT_IMPORT = new Obstacle(
  "it can't import the local module",
  "A file can import the module if it has the same language and module style, and if its package is the module's or depends on it. Without --local, --to local writes a module for each kind of file, apart from declarations and CommonJS under verbatimModuleSyntax.",
);
const SHARES_IMPORT = new Obstacle(
  'it shares its import with a use that must stay',
  'Mend the other sites that are listed, and run migrate again.',
);

/** The imports that can move, and where to. It lists those that can't. */
export function planMoves(
  flows: Flows,
  modules: LocalModules | undefined,
  { to, from }: Goal,
): Moves {
  const moves: Moves = new Map();
  const only = to === 'local' ? (from ?? 'verror') : from;
  for (const origin of flows.imports) {
    const { source, specifier, entry, file, library } = origin;
    if (!source.isSelected || file || library.name !== (only ?? library.name)) continue;
    const isLocal = modules?.serves(origin) ?? false;
    const obstacle =
      (to === 'local' && !isLocal ? obstacleToEntry(origin) : undefined) ??
      obstacleToImport(origin, isLocal) ??
      (isLocal ? modules?.obstacleTo(flows, origin) : to === 'local' && CANNOT_IMPORT);
    if (obstacle) leave(specifier, obstacle);
    else if ((isLocal || entry === 'default') && isFree(origin, isLocal))
      moves.set(origin, isLocal ? 'local' : 'native');
  }
  return moves;
}

export function moveImports(flows: Flows, moves: Moves, modules: LocalModules | undefined): void {
  // The libraries whose members now see through every kind of cause.
  const seeingMore = new Set<string>();
  for (const [origin, destination] of moves) {
    const { entry, library } = origin;
    if (library.name === 'rerror' || destination === 'native') seeingMore.add(library.name);
    if (destination === 'local') {
      modules?.move(origin);
    } else {
      moveToNative(origin);
    }
    if (entry === 'default' && library.name !== 'berrors') reviewUses(origin);
  }
  reviewMembers(flows, seeingMore);
}

/** A mock applies to one specifier, so it follows the imports. */
export function moveMocks(
  { sources, imports }: Flows,
  modules: LocalModules | undefined,
  only: string | undefined,
): void {
  for (const source of sources) {
    for (const mock of source.syntax.mocks) {
      const module = libraryModuleOf(mock.node.value);
      if (only !== undefined && module?.library.name !== only) continue;
      const isAt = (wanted?: string): boolean =>
        imports.some(({ library, entry }) => library === module?.library && entry === wanted);
      const isLocal = isAt('local') && !isAt(module?.entry);
      // A mock of `error/typed` has another shape than the local module.
      const canFollow = module?.library.name === modules?.library && module?.entry !== 'other';
      if (!isLocal && !(module?.entry === 'default' && isAt('native'))) continue;
      const moved = isLocal
        ? canFollow
          ? modules?.specifierFor(source)
          : undefined
        : `${module?.packageName}/native`;
      const follows = moved !== undefined && source.isSelected;
      if (follows) setSpecifier(mock, moved);
      const what = `it ${follows ? 'now mocks' : 'does not mock'} ${moved ?? 'the local module'}`;
      review('mock', mock, what);
    }
  }
}

function moveToNative(origin: Import): void {
  const { source, specifier, packageName, exports } = origin;
  origin.entry = 'native';
  setSpecifier(specifier, `${packageName}/native`);
  // Under that resolution, the types of /native are those of an ES module.
  const isBundled = source.options.moduleResolution === ts.ModuleResolutionKind.Bundler;
  if (isBundled && specifier.key === 'source' && exports.has(WHOLE_MODULE)) takeDefault(specifier);
}

/** Whether all the uses of an import can move. If not, it lists those that can't, and the sites that they hold. */
function isFree(origin: Import, isLocal = false): boolean {
  const uses = [...origin.uses, ...origin.heirs];
  const obstacles = uses.map(isLocal ? obstacleToLocal : obstacleToNative);
  if (!obstacles.some(Boolean)) return true;
  for (const [position, use] of uses.entries()) {
    const obstacle =
      obstacles[position] ?? (isConstructionSite(use) && !use.isSubclass && SHARES_IMPORT);
    if (obstacle) leave(use.path, obstacle);
  }
  return false;
}
