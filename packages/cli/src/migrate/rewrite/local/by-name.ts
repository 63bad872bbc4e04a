import type { Flows } from '../../analyse/uses/flows';
import { WHOLE_MODULE } from '../../analyse/uses/use';
import { takeByName } from '../imports/edit';

const NOT_A_NAMED_VALUE = ['default', WHOLE_MODULE, 'Info', 'Options'];

/**
 * Where some files take names from a local module, the others take its class by name too. Linters
 * object to `import VError from` a module that also exports that name. Returns whether it changed any.
 */
export function importByName({ imports, codebase }: Flows): boolean {
  const local = imports.filter(({ entry }) => entry === 'local');
  const withNames = new Set(
    local
      .filter(({ exports }) => [...exports].some((name) => !NOT_A_NAMED_VALUE.includes(name)))
      .map(({ file }) => file),
  );
  const changed = local
    .filter(
      ({ file, source }) => withNames.has(file) && source.text !== codebase.texts.get(source.path),
    )
    .filter(({ specifier }) => takeByName(specifier, 'VError'));
  return changed.length > 0;
}
