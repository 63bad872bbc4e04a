// What the files that import a local module need of it.
import * as t from '@babel/types';
import { isPublishable } from '../../../project/manifest';
import { readsInfo } from '../../analyse/obstacles/blockers';
import { compilesClassesAway } from '../../analyse/obstacles/to-standard-cause';
import { memberName } from '../../analyse/syntax';
import type { Flows } from '../../analyse/uses/flows';
import { classOf, HELPERS, WHOLE_MODULE, type Import, type Use } from '../../analyse/uses/use';
import { hasErrorName, isCaught, makesError } from '../../analyse/values/conventions';
import { CLASSES, type Contents } from '../../../local-module/text';

const INSPECTS = /%[-+0]*\d*j/;
const DESCRIBES = /%r\b/;
// The module has these two for the codemod's own use.
const FUNCTIONS = [...HELPERS, 'causeOf', 'errorsOf'];
const EVERYTHING = [...CLASSES, ...HELPERS];

export interface Needs {
  isEsModule: boolean;
  /** Errors of other classes named VError can reach the project's class tests. */
  meetsNamesakes: boolean;
  wasNative: boolean;
}

export function contentsFor(flows: Flows, file: string, needs: Needs): Contents {
  const { codebase } = flows;
  const origins = flows.imports.filter((origin) => origin.file === file);
  const uses = origins.flatMap((origin) => origin.uses);
  const has = (...kinds: Use['kind'][]): boolean => uses.some(({ kind }) => kinds.includes(kind));
  const isPublished = isPublishable(codebase.packageOf(file).manifest);
  // Code that is out of sight may use any part.
  const handedOn = origins.filter(
    (origin) =>
      origin.uses.some(({ kind }) => kind === 'escape') ||
      (isPublished && isExported(flows, origin)),
  );
  const isOpen = handedOn.length > 0;

  const exports = new Set(
    origins.flatMap((origin) => exportsFor(origin, handedOn.includes(origin), needs)),
  );
  const statics = [
    ...(isOpen ? EVERYTHING : []),
    ...origins.flatMap((origin) => [...origin.statics]),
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
  if (needs.wasNative && readsNativeFields(flows)) parts.add('addNativeField');

  const tests = needs.meetsNamesakes ? uses.filter(({ kind }) => kind === 'class-test') : [];
  return {
    parts: [...parts],
    exports: exports.size > 0 ? [...exports] : ['default'],
    tested: tests.flatMap((use) => classOf(use) ?? []),
  };
}

function exportsFor(
  { exports, uses }: Import,
  isHandedOn: boolean,
  { isEsModule }: Needs,
): string[] {
  const names = [...exports].map((name) => (name === WHOLE_MODULE ? 'default' : name));
  const known = names.filter((name) =>
    ['default', 'Info', 'Options', ...CLASSES, ...FUNCTIONS].includes(name),
  );
  const isModuleHandedOn =
    isHandedOn && (uses.some(({ isModule }) => isModule) || names.length === 0);
  return isModuleHandedOn ? [...known, 'default', ...(isEsModule ? EVERYTHING : [])] : known;
}

function isExported(flows: Flows, origin: Import): boolean {
  return [...flows.of(origin.source).exports.values()].some(
    (value) => !(value instanceof Map) && value.origin === origin && !value.isSubclass,
  );
}

export function isImportSyntax({ source, specifier: { key, parent } }: Import): boolean {
  return (
    source.isTypeScript ||
    key === 'source' ||
    (t.isCallExpression(parent) && t.isImport(parent.callee))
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

function readsNativeFields({ sources }: Flows): boolean {
  return sources.some(({ syntax }) =>
    syntax.members.some(
      (member) => memberName(member.node) === 'shortMessage' || readsInfo(member),
    ),
  );
}
