// Points each import at the local module or at `/native`.
import ts from 'typescript';
import {
  obstacleToImport,
  obstacleToLocal,
  obstacleToNative,
} from '../../analyse/obstacles/to-standard-cause';
import type { Flows } from '../../analyse/uses/flows';
import { isConstructionSite, isVError, WHOLE_MODULE, type Import } from '../../analyse/uses/use';
import { libraryModuleOf } from '../../read/library-module';
import { leave, review } from '../../read/remark-on';
import { Obstacle } from '../../read/remarks';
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

export type Moves = Map<Import, 'native' | 'local'>;

/**
 * The imports that can move, and where to. It lists those that can't. What has no way to one of
 * `modules` goes to /native, if `allowsNative`.
 */
export function planMoves(
  flows: Flows,
  modules: LocalModules | undefined,
  allowsNative: boolean,
): Moves {
  const moves: Moves = new Map();
  for (const origin of flows.imports) {
    const { source, specifier, entry, file } = origin;
    if (!source.isSelected || file || !(allowsNative || isVError(origin))) continue;
    const isLocal = modules?.serves(origin);
    const obstacle =
      obstacleToImport(origin) ??
      (isLocal ? modules?.obstacleTo(flows, origin) : !allowsNative && CANNOT_IMPORT);
    if (obstacle) leave(specifier, obstacle);
    else if ((isLocal || entry === 'default') && isFree(origin, isLocal))
      moves.set(origin, isLocal ? 'local' : 'native');
  }
  return moves;
}

export function moveImports(flows: Flows, moves: Moves, modules: LocalModules | undefined): void {
  const nowNative = new Set<string>();
  for (const [origin, destination] of moves) {
    const { entry, library } = origin;
    if (destination === 'local') {
      modules?.move(origin);
    } else {
      moveToNative(origin);
      nowNative.add(library.name);
    }
    if (entry === 'default' && library.name !== 'berrors') reviewUses(origin);
  }
  reviewMembers(flows, nowNative);
}

/** A mock applies to one specifier, so it follows the imports. */
export function moveMocks({ sources, imports }: Flows, modules: LocalModules | undefined): void {
  for (const source of sources) {
    for (const mock of source.syntax.mocks) {
      const module = libraryModuleOf(mock.node.value);
      const isAt = (wanted?: string): boolean =>
        imports.some(({ library, entry }) => library === module?.library && entry === wanted);
      const isLocal = isAt('local') && !isAt(module?.entry);
      if (!isLocal && !(module?.entry === 'default' && isAt('native'))) continue;
      const moved = isLocal ? modules?.specifierFor(source) : `${module?.packageName}/native`;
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
