import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { libraryModuleOf, type LibraryModule } from '../../read/library-module';
import type { Source } from '../../read/source';
import { memberName, nameOf } from '../syntax';

const MOCKING =
  /^(?:mock|doMock|unmock|dontMock|doUnmock|setMock|unstable_mockModule|(?:require|import)(?:Actual|Mock))$/;

/** Where `jest.mock()`, `vi.mock()` or one of their kin names a library. */
export function mocksIn({ syntax }: Source): { literal: NodePath; module: LibraryModule }[] {
  return syntax.literals.flatMap((literal) => {
    const { node, parent, key } = literal;
    if (!t.isStringLiteral(node) || key !== 0 || !t.isCallExpression(parent)) return [];
    const { callee } = parent;
    const isMocking =
      t.isMemberExpression(callee) &&
      /^(?:jest|vi)$/.test(nameOf(callee.object) ?? '') &&
      MOCKING.test(memberName(callee) ?? '');
    const module = isMocking ? libraryModuleOf(node.value) : undefined;
    return module ? { literal, module } : [];
  });
}
