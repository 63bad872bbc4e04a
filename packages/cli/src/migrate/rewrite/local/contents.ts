// What the files that import a local module need of it.
import { CLASSES, TYPES, type Contents, type Extra } from '../../local-module/contents';
import { isPublishable } from '../../../project/manifest';
import { compilesClassesAway } from '../../analyse/obstacles/to-standard-cause';
import type { Flows } from '../../analyse/uses/flows';
import { hasDependentOfVError } from '../../analyse/uses/legacy-errors';
import { classOf, HELPERS, WHOLE_MODULE, type Import, type Use } from '../../analyse/uses/use';
import { isTest } from '../../read/roles';
import { isImportSyntax, type Place } from './specifier';

// The module has these two for the codemod's own use.
const FUNCTIONS = [...HELPERS, 'causeOf', 'errorsOf'];
// Only /native has `hasCause`.
const VERROR_HELPERS = HELPERS.filter((name) => name !== 'hasCause');
const EXPORTABLE = ['default', ...TYPES, ...CLASSES, ...FUNCTIONS];

export interface Needs {
  /** Errors of other classes named VError can reach the project's class tests. */
  meetsOtherClasses: boolean;
  readsNativeFields: boolean;
}

/** `origins` are the imports that lead to the module, or are about to. */
export function contentsFor(flows: Flows, origins: Import[], place: Place, needs: Needs): Contents {
  const { codebase } = flows;
  const uses = origins.flatMap((origin) => origin.uses);
  const has = (kind: Use['kind']): boolean => uses.some((use) => use.kind === kind);
  const isPublished = isPublishable(codebase.packageOf(place.path).manifest);
  const publishes = (origin: Import, subclass: boolean): boolean =>
    isPublished && isExported(flows, origin, subclass);
  // Code that is out of sight may use any part.
  const isHandedOn = (origin: Import): boolean =>
    origin.uses.some(({ kind }) => kind === 'escape') || publishes(origin, false);
  const isOpen = origins.some(isHandedOn);
  const isInherited = origins.some((origin) => publishes(origin, true));
  const helpers = needs.readsNativeFields ? HELPERS : VERROR_HELPERS;

  const exports = new Set(
    origins.flatMap((origin) => {
      const isWhole = origin.uses.some(({ isModule }) => isModule) || origin.exports.size === 0;
      const all = ['default', ...(place.isEsModule ? [...CLASSES, ...helpers] : [])];
      return [...namesTakenBy(origin), ...(isWhole && isHandedOn(origin) ? all : [])];
    }),
  );
  const taken = origins.flatMap(({ statics }) => [...statics]);
  const statics = [
    ...(isOpen ? CLASSES : []),
    ...(isOpen || isInherited ? helpers : []),
    ...taken.filter((name) => [...CLASSES, ...FUNCTIONS].includes(name)),
  ];
  // In CommonJS the class is the module, so it has its helpers already. An `import` must see them.
  if (!place.isEsModule && exports.has('default') && !origins.some(isImportSyntax))
    statics.push(...FUNCTIONS.filter((name) => exports.delete(name)));

  const extras: Record<Extra, boolean> = {
    causeAlias: codebase.hasText(/\bjse_cause\b/) || hasDependentOfVError(codebase),
    oldStyle: (isOpen || has('old-style')) && !compilesClassesAway(codebase, place.path),
    listedStatics: uses.some(
      ({ kind, source }) => kind === 'escape' && !isTest(source.package, source.path),
    ),
    nativeFields: needs.readsNativeFields,
  };
  const tests = needs.meetsOtherClasses ? uses.filter(({ kind }) => kind === 'class-test') : [];
  return {
    exports: [...exports],
    statics,
    types: [...CLASSES, ...TYPES].filter((name) => taken.includes(`type ${name}`)),
    tested: tests.flatMap((use) => classOf(use) ?? []),
    extras: (Object.keys(extras) as Extra[]).filter((extra) => extras[extra]),
  };
}

function namesTakenBy({ exports }: Import): string[] {
  const names = [...exports].map((name) => (name === WHOLE_MODULE ? 'default' : name));
  return names.filter((name) => EXPORTABLE.includes(name));
}

/** Whether the importing file exports the library's own class, or else a subclass of it. */
function isExported(flows: Flows, origin: Import, subclass: boolean): boolean {
  const sources = new Set([origin.source, ...origin.uses.map(({ source }) => source)]);
  return [...sources]
    .flatMap((source) => [...flows.of(source).exports.values()])
    .some(
      (value) =>
        !(value instanceof Map) &&
        value.origin === origin &&
        Boolean(value.isSubclass) === subclass,
    );
}
