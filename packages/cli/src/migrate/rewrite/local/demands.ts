// What the project's calls ask of verror's constructor.
import type { NodePath } from '@babel/traverse';
import { findDirective } from '@causeway/core/internal';
import { isText } from '../../analyse/arguments/message';
import { lastNameOf, literalTextOf, unwrap, valueOf } from '../../analyse/syntax';
import {
  classOf,
  isConstructionSite,
  isInheritance,
  type Import,
  type Use,
} from '../../analyse/uses/use';
import { hasErrorName, isCaught, makesError } from '../../analyse/values/conventions';
import type { Abilities } from '../../local-module/contents';
import type { Demands } from '../../local-module/shortfall';
import { PERCENT_J, PERCENT_R } from '../../read/directives';
import type { ProjectFiles } from '../../read/project-files';
import { textOf } from '../../read/source';

const SHORT_DIRECTIVES = ['%s', '%d', '%j', '%%'];
const STRICT_OPTION = /\bstrict\s*[:,}]/;
const CONSTRUCTOR_OPT = /\bconstructorOpt\b/;
// `get name()`, or the `'name', {` of `Object.defineProperty`.
const READ_ONLY_NAME = /\bget name\(|['"]name['"],\s*\{/;
const FORMAT_NAME = /(?:format|fmt|template|message|msg)$/i;

/** The text of a format that has values. `undefined` is a format that the code doesn't show. */
type Format = string | undefined;

/**
 * All that these imports may need, and whether some format `isUnknown`.
 * With `isOpen`, code that is out of sight can make the errors too.
 */
export function demandsOf(
  project: ProjectFiles,
  origins: Import[],
  isOpen: boolean,
): Demands & { isUnknown: boolean } {
  const uses = origins.flatMap((origin) => origin.uses);
  const formats = uses.flatMap(formatsOf);
  const certain = demandsOfFormats(formats);
  const isUnknown = isOpen || formats.includes(undefined);
  const mentions = (pattern: RegExp): boolean =>
    [...new Set(uses.map(({ source }) => source))].some(({ text }) => pattern.test(text));
  const isStrict = uses.some((use) => classOf(use) === 'SError') || mentions(STRICT_OPTION);
  return {
    values: certain.values || isUnknown,
    fullFormat: certain.fullFormat || isUnknown || isStrict,
    inspect: certain.inspect || (isUnknown && project.hasText(PERCENT_J)),
    percentR: certain.percentR || (isUnknown && project.hasText(PERCENT_R)),
    isUnknown,
    strict: isStrict || isOpen,
    constructorOpt: isOpen || project.hasText(CONSTRUCTOR_OPT),
    readOnlyName: uses.some(isInheritance) && mentions(READ_ONLY_NAME),
  };
}

/**
 * What a new module gets. A format that is unknown may come from outside the project, with any
 * directive, and any subclass may have made its `name` read-only in some way.
 */
export function abilitiesFor(project: ProjectFiles, origins: Import[], isOpen: boolean): Abilities {
  const { isUnknown, ...demands } = demandsOf(project, origins, isOpen);
  const readOnlyName = isOpen || origins.some(({ uses }) => uses.some(isInheritance));
  return { ...demands, readOnlyName, percentR: demands.percentR || isUnknown };
}

/** What the formats that are written out need. */
export function certainDemandsOf(origins: Import[]): Demands {
  return demandsOfFormats(origins.flatMap(({ uses }) => uses.flatMap(formatsOf)));
}

function demandsOfFormats(formats: Format[]): Demands {
  const directives = formats.flatMap((format) => directivesIn(format ?? ''));
  return {
    values: directives.some((directive) => directive !== '%%'),
    fullFormat: directives.some((directive) => !SHORT_DIRECTIVES.includes(directive)),
    inspect: directives.some((directive) => directive.endsWith('j')),
    percentR: directives.some((directive) => directive.endsWith('r')),
    strict: false,
    constructorOpt: false,
    readOnlyName: false,
  };
}

/** Those that verror can format. */
function directivesIn(format: string): string[] {
  const directives: string[] = [];
  let found = findDirective(format, 0);
  while (found) {
    if (/^%[-+\w]*[%dfjrsx]$/.test(found.text)) directives.push(found.text);
    found = findDirective(format, found.index + found.text.length);
  }
  return directives;
}

function formatsOf(use: Use): Format[] {
  const { kind, path } = use;
  const above = path.parentPath as NodePath;
  if (!isConstructionSite(use) || classOf(use) === 'MultiError') return [];
  if (kind === 'construct') return formatIn(argumentsOf(above));
  if (kind === 'old-style') {
    const isCall = lastNameOf(above.node) === 'call' && above.key === 'callee';
    return isCall ? formatIn(argumentsOf(above.parentPath as NodePath).slice(1)) : [undefined];
  }
  const calls: NodePath[] = [];
  above.traverse({
    Super({ key, parentPath }) {
      if (key === 'callee') calls.push(parentPath);
    },
  });
  // A subclass with no constructor passes on whatever it is given.
  return calls.length > 0 ? calls.flatMap((call) => formatIn(argumentsOf(call))) : [undefined];
}

function formatIn(args: NodePath[]): Format[] {
  const [first, second] = args;
  if (!first) return [];
  const hasLead =
    !isText(valueOf(first).node) && (isCauseOrOptions(first) || precedesFormat(first, second));
  const [format, ...values] = args.slice(Number(hasLead));
  if (!format || (values.length === 0 && !format.isSpreadElement())) return [];
  const text = valueOf(format);
  return [literalTextOf(text.node) ?? (isText(text.node) ? textOf(text) : undefined)];
}

function isCauseOrOptions(arg: NodePath): boolean {
  const value = valueOf(arg);
  const isMade = value.isObjectExpression() || value.isNewExpression() || makesError(value);
  return isMade || value.isNullLiteral() || isCaught(arg) || hasErrorName(arg);
}

/** As in `new VError(problem, 'read failed')`. */
function precedesFormat(first: NodePath, second: NodePath | undefined): boolean {
  const mayBeFormat =
    first.isSpreadElement() || FORMAT_NAME.test(lastNameOf(unwrap(first).node) ?? '');
  return second !== undefined && isText(second.node) && !mayBeFormat;
}

function argumentsOf(call: NodePath): NodePath[] {
  return [call.get('arguments')].flat();
}
