import type { Flows } from '../../analyse/uses/flows';
import { WHOLE_MODULE } from '../../analyse/uses/use';
import { takeByName } from '../imports/edit';

const NOT_A_NAMED_VALUE = ['default', WHOLE_MODULE, 'Info', 'Options'];

/**
 * Where some files take names from a local module, the others take its class by name too. Linters
 * object to `import VError from` a module that also exports that name.
 */
export function importByName({ imports, codebase }: Flows): void {
  const local = imports.filter(({ entry }) => entry === 'local');
  const withNames = new Set(
    local
      .filter(({ exports }) => [...exports].some((name) => !NOT_A_NAMED_VALUE.includes(name)))
      .map(({ file }) => file),
  );
  for (const { file, source, specifier } of local) {
    const isEdited = source.text !== codebase.texts.get(source.path);
    if (withNames.has(file) && isEdited) takeByName(specifier, 'VError');
  }
}
