import type { Flows } from '../../analyse/uses/flows';
import { mocksIn } from '../../analyse/uses/mocks';
import { placeOf, type Remarks } from '../../read/remarks';

/** A mock applies to one specifier, so it follows the imports to `/native`. */
export function moveMocks({ sources, imports }: Flows, remarks: Remarks): void {
  for (const source of sources) {
    for (const { literal, module } of mocksIn(source).filter(
      (mock) => mock.module.entry === 'default',
    )) {
      const entries = imports
        .filter(({ library }) => library === module.library)
        .map(({ entry }) => entry);
      if (!entries.includes('native')) continue;
      const moved = `${module.packageName}/native`;
      if (source.isSelected) source.setSpecifier(literal.node, moved);
      const what = source.isSelected ? `it now mocks ${moved}` : `it does not mock ${moved}`;
      remarks.review('mock', placeOf(source, literal), what);
    }
  }
}
