// What TypeScript's checker says of an expression, in JavaScript too.
import type { NodePath } from '@babel/traverse';
import ts from 'typescript';
import type { Codebase } from '../../read/codebase';
import { endOf, sourceOf, startOf, type Source } from '../../read/source';
import { bindingOf } from '../syntax';
import { createProgram } from './program';

const { TypeFlags: Flags } = ts;
const KINDS_BY_FLAG = [
  [Flags.Any | Flags.Unknown | Flags.Never | Flags.TypeParameter, 'unknown'],
  [Flags.StringLike, 'text'],
  [Flags.NumberLike | Flags.BigIntLike, 'number'],
  [Flags.ESSymbolLike, 'symbol'],
  [Flags.BooleanLike, 'boolean'],
  [Flags.Null, 'null'],
  [Flags.VoidLike, 'undefined'],
] as const;

export type Kind = (typeof KINDS_BY_FLAG)[number][1] | 'integer' | 'error' | 'object';

/** Gives the program, which is large: it starts with the first question, and goes with `withTypes`. */
let currentProgram: (() => ts.Program) | undefined;

/** Runs `work`, which may ask about these files. */
export function withTypes<Result>(codebase: Codebase, roots: Source[], work: () => Result): Result {
  let program: ts.Program | undefined;
  currentProgram = () =>
    (program ??= createProgram(
      codebase,
      roots.map(({ path }) => path),
    ));
  try {
    return work();
  } finally {
    currentProgram = undefined;
  }
}

/** Each kind of value that the expression may have, after any guard around it. */
export function kindsOf(path: NodePath): Set<Kind> {
  const type = typeOf(path);
  return new Set(type ? (type.isUnion() ? type.types : [type]).map(kindOf) : ['unknown']);
}

export function isOnly(path: NodePath, ...kinds: Kind[]): boolean {
  return [...kindsOf(path)].every((kind) => kinds.includes(kind));
}

/** Whether the project's compiler has it as `unknown`, and so lets nothing be read from it. */
export function needsCast(path: NodePath): boolean {
  const { isTypeScript, options } = sourceOf(path);
  if (!isTypeScript || !isOnly(path, 'unknown')) return false;
  const binding = bindingOf(path);
  if (binding?.path.isCatchClause() && !binding.identifier.typeAnnotation)
    return Boolean(options.useUnknownInCatchVariables ?? options.strict);
  return typeOf(path)?.flags === Flags.Unknown;
}

export function declares(path: NodePath, member: string): boolean {
  return typeOf(path)?.getNonNullableType().getProperty(member) !== undefined;
}

/** Whether a match for `text` is in the expression, or in the declaration of anything that it is made of. */
export function isMadeWith(path: NodePath, text: RegExp): boolean {
  if (!sourceOf(path).codebase.hasText(text)) return false;
  const [checker, expression] = lookUp(path);
  const parts = new Set([expression]);
  for (const part of parts) {
    if (!part || part.getSourceFile().isDeclarationFile) continue;
    if (ts.isLiteralExpression(part) || ts.isTemplateLiteralToken(part)) {
      if (text.test(part.text)) return true;
    } else if (ts.isPropertyAccessExpression(part)) {
      parts.add(part.name);
    } else if (ts.isIdentifier(part)) {
      const symbol = checker.getSymbolAtLocation(part);
      const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
      parts.add((isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration);
    } else {
      ts.forEachChild(part, (child) => void parts.add(child));
    }
  }
  return false;
}

function typeOf(path: NodePath): ts.Type | undefined {
  const [checker, expression] = lookUp(path);
  const declared = expression && checker.getTypeAtLocation(expression);
  return declared && (checker.getBaseConstraintOfType(declared) ?? declared);
}

/** The innermost node of TypeScript's tree that has the same range. */
function lookUp(path: NodePath): [ts.TypeChecker, ts.Node | undefined] {
  const program = (currentProgram as () => ts.Program)();
  const file = program.getSourceFile(sourceOf(path).path);
  const [start, end] = [startOf(path), endOf(path)];
  const find = (node: ts.Node): ts.Node | undefined => {
    if (start < node.pos || node.end < end) return undefined;
    const isSame = node.end === end && node.getStart(file) === start;
    return ts.forEachChild(node, find) ?? (isSame ? node : undefined);
  };
  return [program.getTypeChecker(), file && find(file)];
}

function kindOf(type: ts.Type): Kind {
  if (type.isNumberLiteral() && Number.isInteger(type.value)) return 'integer';
  const [, kind] = KINDS_BY_FLAG.find(([flags]) => type.flags & flags) ?? [];
  // Options can have a name and a message too, but only the built-in Error declares this `stack`.
  const isBuiltIn = (node: ts.Node): boolean => /lib\.es5\.d/.test(node.getSourceFile().fileName);
  return kind ?? (type.getProperty('stack')?.declarations?.some(isBuiltIn) ? 'error' : 'object');
}
