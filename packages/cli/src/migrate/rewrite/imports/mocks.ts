import type { Flows } from '../../analyse/uses/flows';
import { mocksIn } from '../../analyse/uses/mocks';
import { placeOf, type Remarks } from '../../read/remarks';
import type { LocalModules } from '../local/modules';

/** A mock applies to one specifier, so it follows the imports. */
export function moveMocks(
  { sources, imports }: Flows,
  modules: LocalModules | undefined,
  remarks: Remarks,
): void {
  for (const source of sources) {
    for (const { literal, module } of mocksIn(source)) {
      const entries = imports
        .filter(({ library }) => library === module.library)
        .map(({ entry }) => entry);
      const isLocal = entries.includes('local') && !entries.includes(module.entry);
      if (!isLocal && !(module.entry === 'default' && entries.includes('native'))) continue;
      const moved = isLocal ? modules?.specifierFor(source) : `${module.packageName}/native`;
      const follows = moved !== undefined && source.isSelected;
      if (follows) source.setSpecifier(literal.node, moved);
      const what = `it ${follows ? 'now mocks' : 'does not mock'} ${moved ?? 'the local module'}`;
      remarks.review('mock', placeOf(source, literal), what);
    }
  }
}
