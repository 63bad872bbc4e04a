// What keeps an import of rerror, zerr, errr or error 7 from moving to its local module.
import * as t from '@babel/types';
import { tableAdvice } from '../../../libraries';
import { factoryOf, hasLocalForm, isReplaceable } from '../../read/library-module';
import { Obstacle } from '../../read/remarks';
import { nameOf } from '../syntax';
import { WHOLE_MODULE, type Import } from '../uses/use';

/** What can be taken from each library, besides the whole of it. */
const MEMBERS: Record<string, string[]> = { errr: ['newError', 'fromError'] };

/** For an entry that no module stands in for, such as `error/io`. */
export function obstacleToEntry(origin: Import): Obstacle | undefined {
  const { library, packageName, subpath } = origin;
  if (hasLocalForm(origin)) return undefined;
  if (origin.entry !== 'other' || !isReplaceable(library.name))
    return new Obstacle(
      `${library.name === 'error' ? 'error 10' : library.name} has no local module`,
      tableAdvice(library.name),
    );
  return new Obstacle(
    `the local module has nothing in place of ${packageName}${subpath}`,
    'Write what you use of it yourself, and run migrate again. Until then, keep the dependency.',
  );
}

/** `isEsModule` is said of the local module. */
export function obstacleToShape(origin: Import, isEsModule: boolean): Obstacle | undefined {
  const { library, specifier, exports, statics } = origin;
  const known = ['default', WHOLE_MODULE, ...(MEMBERS[library.name] ?? [])];
  const unknown = [...exports, ...statics].find((name) => !known.includes(name));
  if (unknown) {
    const reason = `the local module has no \`${unknown.replace('type ', '')}\``;
    return new Obstacle(reason, 'Do without it, and run migrate again.');
  }

  const { parent } = specifier;
  const items =
    t.isImportDeclaration(parent) || t.isExportNamedDeclaration(parent) ? parent.specifiers : [];
  const takesName = items.some(
    (item) =>
      (t.isImportSpecifier(item) && nameOf(item.imported) !== 'default') ||
      (t.isExportSpecifier(item) && item.local.name !== 'default'),
  );
  const isRequire = t.isCallExpression(parent) && !t.isImport(parent.callee);
  const isSimple = isRequire
    ? !exports.has('default')
    : t.isTSExternalModuleReference(parent) ||
      (items.length === 1 && !t.isImportSpecifier(items[0]) && t.isImportDeclaration(parent));
  const isUnfit = factoryOf(origin)
    ? !isSimple
    : isEsModule && (takesName || t.isExportAllDeclaration(parent));
  return isUnfit
    ? new Obstacle(
        'the local module has no export of the shape that this takes',
        'Import the whole library under one name, and run migrate again.',
      )
    : undefined;
}
