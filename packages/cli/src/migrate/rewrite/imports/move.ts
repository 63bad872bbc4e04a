// The pass that points each import at the local module or at `/native`.
import ts from 'typescript';
import {
  obstacleToImport,
  obstacleToLocal,
  obstacleToNative,
} from '../../analyse/obstacles/to-standard-cause';
import type { Flows } from '../../analyse/uses/flows';
import { isConstructionSite, WHOLE_MODULE, type Import, type Use } from '../../analyse/uses/use';
import type { Obstacle, Remarks } from '../../read/remarks';
import type { LocalModules } from '../local/modules';
import { reviewMoves } from './review';
import { takeDefault } from './take-default';

const CANNOT_IMPORT: Obstacle = {
  reason: "it can't import the local module",
  advice:
    "A file can import the module if it has the same language and module style, and if its package is the module's or depends on it. Without --local, --to local writes a module for each kind of file, apart from declarations.",
};

/** What has no way to one of `modules` goes to /native, if `allowsNative`. */
export function moveImports(
  flows: Flows,
  modules: LocalModules | undefined,
  allowsNative: boolean,
  remarks: Remarks,
): void {
  const { codebase } = flows;
  const moved = { local: [] as Import[], native: [] as Import[] };
  for (const origin of flows.imports.filter(({ source }) => source.isSelected)) {
    const { source, specifier, entry, file, library, packageName } = origin;
    const isVError = library.name === 'verror';
    if (file || (!isVError && !allowsNative)) continue;
    const isLocal = isVError && modules?.serves(origin);
    const obstacle =
      obstacleToImport(codebase, origin) ?? (isLocal || allowsNative ? undefined : CANNOT_IMPORT);
    if (obstacle) {
      remarks.leave(source, specifier, obstacle);
    } else if (isLocal) {
      if (!isFree(origin, (use) => obstacleToLocal(codebase, use), remarks)) continue;
      modules?.move(origin);
      moved.local.push(origin);
    } else if (entry === 'default' && isFree(origin, obstacleToNative, remarks)) {
      source.setSpecifier(specifier.node, `${packageName}/native`);
      // Under that resolution, the types of /native are those of an ES module.
      const { moduleResolution } = codebase.configs.of(source.path)?.options ?? {};
      const isBundled = moduleResolution === ts.ModuleResolutionKind.Bundler;
      if (isBundled && specifier.key === 'source' && origin.exports.has(WHOLE_MODULE))
        takeDefault(source, specifier);
      moved.native.push(origin);
    }
  }
  reviewMoves(flows, moved, remarks);
}

/** Whether all the uses of an import can move. If not, it lists those that can't, and the sites that they hold. */
function isFree(
  { uses }: Import,
  obstacleTo: (use: Use) => Obstacle | undefined,
  remarks: Remarks,
): boolean {
  const obstacles = uses.map(obstacleTo);
  if (!obstacles.some(Boolean)) return true;
  const shared = {
    reason: 'it shares its import with a use that must stay',
    advice: 'Mend the other sites that are listed, and run migrate again.',
  };
  for (const [position, use] of uses.entries()) {
    const obstacle = obstacles[position] ?? (isConstructionSite(use) && shared);
    if (obstacle) remarks.leave(use.source, use.path, obstacle);
  }
  return false;
}
