// What TypeScript's checker says of an expression, in JavaScript too.
import type { NodePath } from '@babel/traverse';
import ts from 'typescript';
import type { ProjectFiles } from '../../read/project-files';
import { endOf, sourceOf, startOf, type Source } from '../../read/source';
import { bindingOf } from '../syntax';
import { createProgram, VERROR_FILE } from './program';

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

/** Answers questions about `roots`. The program is large and slow to start, so it waits for the first one. */
export class Types {
  private program: ts.Program | undefined;

  constructor(
    private readonly project: ProjectFiles,
    private readonly roots: Source[],
  ) {}

  /** Each kind of value that the expression may have, after any guard around it. */
  kindsOf(path: NodePath): Set<Kind> {
    const type = this.typeOf(path);
    return new Set(type ? (type.isUnion() ? type.types : [type]).map(kindOf) : ['unknown']);
  }

  isOnly(path: NodePath, ...kinds: Kind[]): boolean {
    return [...this.kindsOf(path)].every((kind) => kinds.includes(kind));
  }

  /** Whether the project's compiler has it as `unknown`, and so lets nothing be read from it. */
  needsCast(path: NodePath): boolean {
    const { isTypeScript, options } = sourceOf(path);
    if (!isTypeScript || !this.isOnly(path, 'unknown')) return false;
    const binding = bindingOf(path);
    if (binding?.path.isCatchClause() && !binding.identifier.typeAnnotation)
      return Boolean(options.useUnknownInCatchVariables ?? options.strict);
    return this.typeOf(path)?.flags === Flags.Unknown;
  }

  /** Its type as TypeScript writes it, such as 'Error | undefined'. */
  nameOf(path: NodePath): string {
    const type = this.typeOf(path);
    return type ? this.lookUp(path)[0].typeToString(type) : 'any';
  }

  /** Whether it is an error of verror's, or of a subclass. */
  isVError(path: NodePath): boolean {
    const declarations =
      this.typeOf(path)?.getNonNullableType().getProperty('cause')?.declarations ?? [];
    return declarations.some(
      (node) =>
        node.getSourceFile().fileName === VERROR_FILE &&
        !ts.getModifiers(node as ts.HasModifiers)?.length,
    );
  }

  declares(path: NodePath, member: string): boolean {
    return this.typeOf(path)?.getNonNullableType().getProperty(member) !== undefined;
  }

  /** Whether a match for `text` is in the expression, or in the declaration of anything that it is made of. */
  isMadeWith(path: NodePath, text: RegExp): boolean {
    if (!this.project.hasText(text)) return false;
    const [checker, expression] = this.lookUp(path);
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
        ts.forEachChild(part, (child) => {
          parts.add(child);
        });
      }
    }
    return false;
  }

  private typeOf(path: NodePath): ts.Type | undefined {
    const [checker, expression] = this.lookUp(path);
    const declared = expression && checker.getTypeAtLocation(expression);
    return declared && (checker.getBaseConstraintOfType(declared) ?? declared);
  }

  /** The innermost node of TypeScript's tree that has the same range. */
  private lookUp(path: NodePath): [ts.TypeChecker, ts.Node | undefined] {
    const program = (this.program ??= createProgram(
      this.project,
      this.roots.map((root) => root.path),
    ));
    const file = program.getSourceFile(sourceOf(path).path);
    const [start, end] = [startOf(path), endOf(path)];
    const find = (node: ts.Node): ts.Node | undefined => {
      if (start < node.pos || node.end < end) return undefined;
      const isSame = node.end === end && node.getStart(file) === start;
      return ts.forEachChild(node, find) ?? (isSame ? node : undefined);
    };
    return [program.getTypeChecker(), file && find(file)];
  }
}

function kindOf(type: ts.Type): Kind {
  if (type.isNumberLiteral() && Number.isInteger(type.value)) return 'integer';
  const [, kind] = KINDS_BY_FLAG.find(([flags]) => type.flags & flags) ?? [];
  // Options can have a name and a message too, but only the built-in Error declares this `stack`.
  const isBuiltIn = (node: ts.Node): boolean => /lib\.es5\.d/.test(node.getSourceFile().fileName);
  return kind ?? (type.getProperty('stack')?.declarations?.some(isBuiltIn) ? 'error' : 'object');
}
