// What TypeScript's checker says of an expression, in JavaScript too.
import type { NodePath } from '@babel/traverse';
import ts from 'typescript';
import type { Codebase } from '../../read/codebase';
import { endOf, startOf, type Source } from '../../read/source';
import { createProgram } from './program';
import { bindingOf } from '../syntax';

export type Kind =
  | 'text'
  | 'integer'
  | 'number'
  | 'symbol'
  | 'error'
  | 'object'
  | 'boolean'
  | 'null'
  | 'undefined'
  | 'unknown';

/** For the files as they are now. The checker starts with the first question, which may never come. */
export class Types {
  private started: { program: ts.Program; checker: ts.TypeChecker } | undefined;

  /** @param sources All that will be asked about. */
  constructor(
    private readonly codebase: Codebase,
    private readonly sources: Source[],
  ) {}

  /** Each kind of value that the expression may have, after any guard around it. */
  kindsOf(source: Source, path: NodePath): Set<Kind> {
    const type = this.typeOf(source, path);
    return new Set(type ? (type.isUnion() ? type.types : [type]).map(kindOf) : ['unknown']);
  }

  /** Whether the project's compiler has it as `unknown`, and so lets nothing be read from it. */
  needsCast(source: Source, path: NodePath): boolean {
    if (!source.isTypeScript || !this.isOnly(source, path, 'unknown')) return false;
    const { strict, useUnknownInCatchVariables = strict } =
      this.codebase.configs.of(source.path)?.options ?? {};
    const binding = bindingOf(path);
    if (binding?.path.isCatchClause() && !binding.identifier.typeAnnotation)
      return Boolean(useUnknownInCatchVariables);
    return this.typeOf(source, path)?.flags === ts.TypeFlags.Unknown;
  }

  /** Whether the expression can only be of these kinds. */
  isOnly(source: Source, path: NodePath, ...kinds: Kind[]): boolean {
    return [...this.kindsOf(source, path)].every((kind) => kinds.includes(kind));
  }

  declares(source: Source, path: NodePath, member: string): boolean {
    return this.typeOf(source, path)?.getNonNullableType().getProperty(member) !== undefined;
  }

  /** Whether the project's compiler would object to a `null` or `undefined` that a type leaves out. */
  checksNull({ path, isTypeScript }: Source): boolean {
    const { strict, strictNullChecks = strict } = this.codebase.configs.of(path)?.options ?? {};
    return isTypeScript && Boolean(strictNullChecks);
  }

  /** Whether a match for `text` is in the expression, or in the declaration of anything that it is made of. */
  isMadeWith(source: Source, path: NodePath, text: RegExp): boolean {
    if (!this.codebase.hasText(text)) return false;
    const { checker } = this.start();
    const parts = new Set([this.nodeOf(source, path)]);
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

  private typeOf(source: Source, path: NodePath): ts.Type | undefined {
    const { checker } = this.start();
    const expression = this.nodeOf(source, path);
    const declared = expression && checker.getTypeAtLocation(expression);
    return declared && (checker.getBaseConstraintOfType(declared) ?? declared);
  }

  private nodeOf(source: Source, { node }: NodePath): ts.Node | undefined {
    const file = this.start().program.getSourceFile(source.path);
    return file && nodeAt(file, file, startOf(node), endOf(node));
  }

  private start(): { program: ts.Program; checker: ts.TypeChecker } {
    if (this.started) return this.started;
    const program = createProgram(this.codebase, [
      ...new Set(this.sources.map(({ path }) => path)),
    ]);
    return (this.started = { program, checker: program.getTypeChecker() });
  }
}

function nodeAt(
  file: ts.SourceFile,
  node: ts.Node,
  start: number,
  end: number,
): ts.Node | undefined {
  const inner = ts.forEachChild(node, (child) =>
    child.pos <= start && end <= child.end ? nodeAt(file, child, start, end) : undefined,
  );
  return inner ?? (node.end === end && node.getStart(file) === start ? node : undefined);
}

const KINDS_BY_FLAG: [ts.TypeFlags, Kind][] = [
  [
    ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never | ts.TypeFlags.TypeParameter,
    'unknown',
  ],
  [ts.TypeFlags.StringLike, 'text'],
  [ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike, 'number'],
  [ts.TypeFlags.ESSymbolLike, 'symbol'],
  [ts.TypeFlags.BooleanLike, 'boolean'],
  [ts.TypeFlags.Null, 'null'],
  [ts.TypeFlags.VoidLike, 'undefined'],
];

function kindOf(type: ts.Type): Kind {
  if (type.isNumberLiteral() && Number.isInteger(type.value)) return 'integer';
  const [, kind] = KINDS_BY_FLAG.find(([flags]) => type.flags & flags) ?? [];
  if (kind) return kind;
  // Options can have a name and a message too, but only the built-in Error declares this `stack`.
  const declarations = type.getProperty('stack')?.declarations ?? [];
  const isBuiltIn = declarations.some((node) =>
    /[\\/]lib\.es5\.d\.ts$/.test(node.getSourceFile().fileName),
  );
  return isBuiltIn ? 'error' : 'object';
}
