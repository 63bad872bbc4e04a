import { parse, type ParserOptions, type ParserPlugin } from '@babel/parser';
import babelTraverse, { type NodePath } from '@babel/traverse';
import type * as t from '@babel/types';

// Node gives an ES module the whole of a CommonJS one as its default.
const traverse =
  (babelTraverse as unknown as { default?: typeof babelTraverse }).default ?? babelTraverse;

const MOCKING =
  /^(?:jest|vi)\s*\.(?:mock|doMock|unmock|dontMock|doUnmock|setMock|unstable_mockModule|(?:require|import)(?:Actual|Mock))$/;

export type Call = t.CallExpression | t.OptionalCallExpression;
export type Member = t.MemberExpression | t.OptionalMemberExpression;

/** A parsed file, with the nodes that the codemod looks at gathered in one traversal. */
export interface Syntax {
  program: NodePath<t.Program>;
  comments: t.Comment[];
  /** Strings that name a module, in an import, an export, `require()` or `import()`. */
  specifiers: NodePath<t.StringLiteral | t.TemplateLiteral>[];
  /** The first argument of `jest.mock()`, `vi.mock()` and their kin. */
  mocks: NodePath<t.StringLiteral>[];
  members: NodePath<Member>[];
  literals: NodePath<t.StringLiteral | t.TemplateElement | t.RegExpLiteral>[];
  instanceChecks: NodePath<t.BinaryExpression>[];
}

/** `path.get(key)` for a node of any type, whose typings take the checker seconds for each key. */
export function childOf(path: { get(key: string): unknown }, key: string): NodePath {
  return path.get(key) as NodePath;
}

export function isTypeScript(path: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/.test(path);
}

export function parseFile(path: string, text: string): t.File {
  const typescript: ParserPlugin = ['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }];
  const dialects: ParserPlugin[][] = isTypeScript(path)
    ? [path.endsWith('x') ? [typescript, 'jsx'] : [typescript]]
    : [['jsx'], ['jsx', 'flow']];
  const options: ParserOptions = {
    sourceType: /\.m[jt]s$/.test(path) ? 'module' : 'unambiguous',
    allowReturnOutsideFunction: true,
    allowNewTargetOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
  };
  let firstError: unknown;
  for (const dialect of dialects) {
    for (const decorators of ['decorators-legacy', 'decorators'] as const) {
      try {
        return parse(text, {
          ...options,
          plugins: [...dialect, decorators, 'decoratorAutoAccessors', 'deprecatedImportAssert'],
        });
      } catch (error) {
        if (error instanceof RangeError) throw error;
        firstError ??= error;
      }
    }
  }
  throw firstError;
}

export function analyseSyntax(path: string, text: string): Syntax {
  const file = parseFile(path, text);
  const found: Omit<Syntax, 'program' | 'comments'> = {
    specifiers: [],
    mocks: [],
    members: [],
    literals: [],
    instanceChecks: [],
  };
  let program: NodePath<t.Program> | undefined;
  traverse(file, {
    Program: (node) => void (program = node),
    MemberExpression: (node) => void found.members.push(node),
    OptionalMemberExpression: (node) => void found.members.push(node),
    RegExpLiteral: (node) => void found.literals.push(node),
    TemplateElement: (node) => void found.literals.push(node),
    StringLiteral(node) {
      const callee = node.key === 0 && 'callee' in node.parent && node.parent.callee;
      if (callee && MOCKING.test(text.slice(callee.start ?? 0, callee.end ?? 0)))
        found.mocks.push(node);
      else (namesModule(node) ? found.specifiers : found.literals).push(node);
    },
    TemplateLiteral(node) {
      if (node.node.expressions.length === 0 && namesModule(node)) found.specifiers.push(node);
    },
    TSTypeReference: (node) => noteTypeReference(node.get('typeName')),
    TSTypeQuery: (node) => noteTypeReference(node.get('exprName')),
    TSExpressionWithTypeArguments: (node) => noteTypeReference(node.get('expression')),
    BinaryExpression(node) {
      if (node.node.operator === 'instanceof') found.instanceChecks.push(node);
    },
  });
  return { program: program as NodePath<t.Program>, comments: file.comments ?? [], ...found };
}

// Babel's scopes miss some of the places where a type names a variable.
function noteTypeReference(name: NodePath): void {
  if (name.isTSQualifiedName()) noteTypeReference(name.get('left'));
  else if (name.isIdentifier()) name.scope.getBinding(name.node.name)?.reference(name);
}

function namesModule({ key, listKey, parent, scope }: NodePath): boolean {
  if (key === 'source' || /^TS(?:ExternalModuleReference|ImportType)$/.test(parent.type))
    return true;
  if (parent.type !== 'CallExpression' || listKey !== 'arguments' || key !== 0) return false;
  const { callee } = parent;
  if (callee.type === 'Import') return true;
  if (callee.type !== 'Identifier' || callee.name !== 'require') return false;
  const declaration = scope.getBinding('require')?.path;
  // An ES module makes its own with `createRequire`. Any other `require` is somebody's function.
  return !declaration || /\bcreateRequire\(/.test(String(declaration));
}
