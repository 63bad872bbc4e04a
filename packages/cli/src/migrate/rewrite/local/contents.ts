// What the files that import a local module need of it.
import { CLASSES, type Contents } from '../../../local-module/text';
import { isPublishable } from '../../../project/manifest';
import { compilesClassesAway } from '../../analyse/obstacles/to-standard-cause';
import type { Flows } from '../../analyse/uses/flows';
import { classOf, HELPERS, WHOLE_MODULE, type Import, type Use } from '../../analyse/uses/use';
import { hasErrorName, isCaught, makesError } from '../../analyse/values/conventions';
import { isImportSyntax } from './specifier';

const INSPECTS = /%[-+0]*\d*j/;
const DESCRIBES = /%r\b/;
// The module has these two for the codemod's own use.
const FUNCTIONS = [...HELPERS, 'causeOf', 'errorsOf'];
const EVERYTHING = [...CLASSES, ...HELPERS];
const EXPORTABLE = ['default', 'Info', 'Options', ...CLASSES, ...FUNCTIONS];

export interface Needs {
  isEsModule: boolean;
  /** Errors of other classes named VError can reach the project's class tests. */
  meetsNamesakes: boolean;
  readsNativeFields: boolean;
}

export function contentsFor(flows: Flows, file: string, needs: Needs): Contents {
  const { codebase } = flows;
  const origins = flows.imports.filter((origin) => origin.file === file);
  const uses = origins.flatMap((origin) => origin.uses);
  const has = (...kinds: Use['kind'][]): boolean => uses.some(({ kind }) => kinds.includes(kind));
  const isPublished = isPublishable(codebase.packageOf(file).manifest);
  // Code that is out of sight may use any part.
  const isHandedOn = (origin: Import): boolean =>
    origin.uses.some(({ kind }) => kind === 'escape') || (isPublished && isExported(flows, origin));
  const isOpen = origins.some(isHandedOn);

  const exports = new Set(
    origins.flatMap((origin) => exportsFor(origin, isHandedOn(origin), needs)),
  );
  const statics = [
    ...(isOpen ? EVERYTHING : []),
    ...origins.flatMap(({ statics }) => [...statics]),
  ];
  const parts = new Set(
    statics.map((name) => (name.startsWith('type ') ? name : `VError.${name}`)),
  );
  // In CommonJS the class is the module, so it has its helpers already. An `import` must see them.
  if (!needs.isEsModule && exports.has('default') && !origins.some(isImportSyntax)) {
    for (const name of FUNCTIONS) if (exports.delete(name)) parts.add(`VError.${name}`);
  }

  if (isOpen || has('extend', 'old-style') || uses.some(mayPassValues)) {
    parts.add('printf');
    const takesAnyFormat = isOpen || (isPublished && has('extend'));
    if (takesAnyFormat || codebase.hasText(INSPECTS)) parts.add('inspect');
    if (isOpen || codebase.hasText(DESCRIBES)) parts.add('describeException');
  }
  if ((isOpen || has('old-style')) && !compilesClassesAway(codebase, file)) parts.add('applyClass');
  if (isOpen) parts.add('listStatics');
  if (needs.readsNativeFields) parts.add('addNativeField');

  const tests = needs.meetsNamesakes ? uses.filter(({ kind }) => kind === 'class-test') : [];
  return {
    parts: [...parts],
    exports: exports.size > 0 ? [...exports] : ['default'],
    tested: tests.flatMap((use) => classOf(use) ?? []),
  };
}

function exportsFor({ exports, uses }: Import, isHandedOn: boolean, needs: Needs): string[] {
  const names = [...exports].map((name) => (name === WHOLE_MODULE ? 'default' : name));
  const known = names.filter((name) => EXPORTABLE.includes(name));
  const isWhole = uses.some(({ isModule }) => isModule) || names.length === 0;
  if (!isHandedOn || !isWhole) return known;
  return [...known, 'default', ...(needs.isEsModule ? EVERYTHING : [])];
}

function isExported(flows: Flows, origin: Import): boolean {
  return [...flows.of(origin.source).exports.values()].some(
    (value) => !(value instanceof Map) && value.origin === origin && !value.isSubclass,
  );
}

function mayPassValues({ kind, path }: Use): boolean {
  if (kind !== 'construct' || !path.parentPath) return false;
  const args = [path.parentPath.get('arguments')].flat();
  const [first] = args;
  const startsWithFormat =
    first &&
    !(first.isObjectExpression() || first.isNewExpression() || first.isNullLiteral()) &&
    !(isCaught(first) || hasErrorName(first) || makesError(first));
  return args.some((arg) => arg.isSpreadElement()) || args.length > (startsWithFormat ? 1 : 2);
}
