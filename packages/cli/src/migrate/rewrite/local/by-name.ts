import type { Flows } from '../../analyse/uses/flows';
import { isVError, WHOLE_MODULE } from '../../analyse/uses/use';
import { takeByName } from '../imports/edit';

const NOT_A_NAMED_VALUE = ['default', WHOLE_MODULE, 'Info', 'Options'];

/**
 * Where some files take names from a local module, the others take its class by name too. Linters
 * object to `import VError from` a module that also exports that name.
 */
export function importByName({ imports }: Flows): void {
  const local = imports.filter((origin) => origin.entry === 'local' && isVError(origin));
  const withNames = new Set(
    local
      .filter(({ exports }) => [...exports].some((name) => !NOT_A_NAMED_VALUE.includes(name)))
      .map(({ file }) => file),
  );
  for (const { file, source, specifier } of local) {
    if (withNames.has(file) && source.isEdited) takeByName(specifier, 'VError');
  }
}
