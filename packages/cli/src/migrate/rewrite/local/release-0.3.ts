// Release 0.3 wrote only as much of printf as the project used that day. Mending that changes a line
// of the module, which is for its owner to do.
import type { NodePath } from '@babel/traverse';
import type { Contents } from '../../local-module/contents';
import type { Outline } from '../../local-module/outline';
import type { Style } from '../../local-module/style';
import { printfFor, Refusal } from '../../local-module/write';
import { valueOf } from '../../analyse/syntax';
import type { Import, Use } from '../../analyse/uses/use';
import { hasErrorName, isCaught, makesError } from '../../analyse/values/conventions';
import { PERCENT_J, PERCENT_R } from '../../read/directives';

// The line of `shortMessageOf` that prints a format with no values. Later modules don't have it.
const PRINTS_BARE_FORMAT = /\.replace\(\/%%\/g,/;

/** Why a module of release 0.3 would give these imports wrong messages, if it would. */
export function refusalOfOldModule(
  module: Outline,
  origins: Import[],
  wanted: Contents,
  style: Style,
): Refusal | undefined {
  const { code, has } = module;
  if (!PRINTS_BARE_FORMAT.test(code)) return undefined;
  const uses = origins.flatMap((origin) => origin.uses);
  const hasText = (directive: Pick<RegExp, 'test'>): boolean =>
    uses.some(({ source }) => directive.test(source.text));
  const lack =
    (!code.includes('dfjrsx') && 'formats no values') ||
    (hasText(PERCENT_J) && !/['"]j['"]/.test(code) && 'has no `%j`') ||
    (hasText(PERCENT_R) && !/['"]r['"]/.test(code) && 'has no `%r`');
  if (lack && uses.some(mayPassValues)) {
    const { code: functions, name } = printfFor(module, style);
    const body = `return format.args.length > 0 ? ${name}(format.args, Boolean(format.strict)) : '';`;
    const paste = `// Above the class:\n${functions}\n\n// As the whole body of shortMessageOf(format):\n${body}`;
    return new Refusal(`it ${lack}`, paste);
  }

  // Its `call` and `apply` bypass the constructor, where the classes of today do their work.
  const added = [...wanted.exports, ...wanted.statics].find(
    (name) => /^(?:[SW]|Multi)Error$/.test(name) && !module.declarations.has(name),
  );
  const isCalled = uses.some(({ kind, member }) => kind === 'old-style' && member === added);
  return isCalled && has.extras.includes('oldStyle')
    ? new Refusal(`it can't get a ${added} that old-style subclasses can call`, '')
    : undefined;
}

function mayPassValues({ kind, path }: Use): boolean {
  if (kind === 'extend' || kind === 'old-style' || kind === 'escape') return true;
  if (kind !== 'construct' || !path.parentPath) return false;
  const args = [path.parentPath.get('arguments')].flat();
  const lead = args[0] && isCauseOrOptions(args[0]) ? 1 : 0;
  return args.some((arg) => arg.isSpreadElement()) || args.length > lead + 1;
}

function isCauseOrOptions(arg: NodePath): boolean {
  const value = valueOf(arg);
  const isMade = value.isObjectExpression() || value.isNewExpression() || makesError(value);
  return isMade || value.isNullLiteral() || isCaught(arg) || hasErrorName(arg);
}
