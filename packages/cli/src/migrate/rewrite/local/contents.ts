// What the files that import a local module need of it.
import { CLASSES, EXTRAS, TYPES, type Contents, type Extra } from '../../local-module/contents';
import { isPublishable } from '../../../project/manifest';
import { compilesClassesAway } from '../../analyse/obstacles/to-standard-cause';
import type { Flows } from '../../analyse/uses/flows';
import { hasDependentOfVError } from '../../analyse/uses/legacy-errors';
import {
  classOf,
  HELPERS,
  isConstructionSite,
  isInheritance,
  WHOLE_MODULE,
  type Import,
} from '../../analyse/uses/use';
import { isTest } from '../../read/roles';
import { isImportSyntax, type Place } from './specifier';

// The module has these two for the codemod's own use.
const FUNCTIONS = [...HELPERS, 'causeOf', 'errorsOf'];
// Only /native has `hasCause`.
const VERROR_HELPERS = HELPERS.filter((name) => name !== 'hasCause');
const EXPORTABLE = ['default', ...TYPES, ...CLASSES, ...FUNCTIONS];
const JSE_CAUSE = /\bjse_cause\b/;

export interface Needs {
  /** Errors of other classes named VError can reach the project's class tests. */
  meetsOtherClasses: boolean;
  readsNativeFields: boolean;
  /**
   * The run moves some import. Otherwise a module gets only what the code names, and nothing that it
   * might need, so that a project which an earlier release has finished stays finished.
   */
  isMoving: boolean;
}

/** `origins` are the imports that lead to the module, or are about to. */
export function contentsFor(flows: Flows, origins: Import[], place: Place, needs: Needs): Contents {
  const { codebase } = flows;
  const uses = origins.flatMap((origin) => origin.uses);
  const isPublished = isPublishable(codebase.packageOf(place.path).manifest);
  const publishes = (origin: Import, subclass: boolean): boolean =>
    isPublished && needs.isMoving && isExported(flows, origin, subclass);
  // Code that is out of sight may use any part.
  const isHandedOn = (origin: Import): boolean =>
    (needs.isMoving && origin.uses.some(({ kind }) => kind === 'escape')) ||
    publishes(origin, false);
  const mayUseAll = origins.some(isHandedOn);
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
    ...(mayUseAll ? CLASSES : []),
    ...(mayUseAll || isInherited ? helpers : []),
    ...taken.filter((name) => [...CLASSES, ...FUNCTIONS].includes(name)),
  ];
  // In CommonJS the class is the module, so it has its helpers already. An `import` must see them.
  if (!place.isEsModule && exports.has('default') && !origins.some(isImportSyntax))
    statics.push(...FUNCTIONS.filter((name) => exports.delete(name)));

  const hasSubclass = uses.some(isInheritance) || [...exports, ...statics].includes('SError');
  const mightNeed: Omit<Record<Extra, boolean>, 'oldStyle'> = {
    toString:
      mayUseAll || hasSubclass || origins.some((origin) => isExported(flows, origin, false)),
    causeAlias: codebase.hasText(JSE_CAUSE) || hasDependentOfVError(codebase),
    listedStatics: uses.some(
      ({ kind, source }) => kind === 'escape' && !isTest(source.package, source.path),
    ),
    nativeFields: needs.readsNativeFields,
  };
  const extras = new Map(Object.entries(needs.isMoving ? mightNeed : { toString: hasSubclass }));
  const isCalled = uses.some(
    (use) => use.kind === 'old-style' && (needs.isMoving || isConstructionSite(use)),
  );
  extras.set('oldStyle', (mayUseAll || isCalled) && !compilesClassesAway(codebase, place.path));
  const mayMeetOthers = needs.isMoving && needs.meetsOtherClasses;
  const tests = mayMeetOthers ? uses.filter(({ kind }) => kind === 'class-test') : [];
  return {
    exports: [...exports],
    statics,
    types: [...CLASSES, ...TYPES].filter((name) => taken.includes(`type ${name}`)),
    tested: tests.flatMap((use) => classOf(use) ?? []),
    extras: EXTRAS.filter((extra) => extras.get(extra)),
  };
}

/** Whether code that is out of sight can make errors with the class, or with a subclass. */
export function isOpen(flows: Flows, origins: Import[]): boolean {
  return origins.some(
    (origin) =>
      origin.uses.some(({ kind }) => kind === 'escape') ||
      isExported(flows, origin, false) ||
      (isPublishable(origin.source.package.manifest) && isExported(flows, origin, true)),
  );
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
