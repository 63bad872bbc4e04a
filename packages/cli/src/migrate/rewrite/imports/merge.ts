import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { groupBy } from '../../../group-by';
import type { Import } from '../../analyse/uses/use';
import { endOf, startOf, textOf, type Source } from '../../read/source';
import { inBraces } from '../style';
import { removeStatement } from './remove-binding';

/** A top-level import that takes a default, names, or both. */
interface Taking {
  statement: NodePath;
  specifier: NodePath;
  defaults: string[];
  names: string[];
}

/** Two imports of a library can come to name one local module. This merges one such pair. */
export function mergeImports(source: Source, origins: Import[]): void {
  const local = origins.filter(({ entry }) => entry === 'local');
  for (const same of groupBy(local, ({ file }) => file).values()) {
    const [first, ...others] = same.flatMap(({ specifier }) => takingAt(source, specifier) ?? []);
    const second = others.find(
      ({ statement, defaults }) =>
        statement.type === first?.statement.type && defaults.length + first.defaults.length < 2,
    );
    if (!first || !second) continue;
    const names = [...first.names, ...second.names];
    const list = names.length > 0 ? [inBraces(source, names.join(', '))] : [];
    const { node } = first.statement;
    if (t.isVariableDeclaration(node)) {
      const { id } = node.declarations[0] as t.VariableDeclarator;
      source.edits.update(startOf(id), endOf(id), list.join(''));
    } else {
      const clause = [...first.defaults, ...second.defaults, ...list].join(', ');
      source.edits.update(startOf(node), startOf(first.specifier), `import ${clause} from `);
    }
    removeStatement(second.statement);
    return;
  }
}

function takingAt(source: Source, specifier: NodePath): Taking | undefined {
  const statement = specifier.getStatementParent();
  if (
    !statement?.parentPath?.isProgram() ||
    source.hasCommentIn(startOf(statement), endOf(statement))
  )
    return undefined;
  if (statement.isImportDeclaration() && statement.node.importKind !== 'type') {
    const items = statement.get('specifiers');
    if (items.length === 0 || items.some((item) => item.isImportNamespaceSpecifier()))
      return undefined;
    const defaults = items.filter((item) => item.isImportDefaultSpecifier()).map(textOf);
    const names = items.filter((item) => item.isImportSpecifier()).map(textOf);
    return { statement, specifier, defaults, names };
  }
  const declarator = specifier.parentPath?.parentPath;
  if (!declarator?.isVariableDeclarator() || (declarator.container as t.Node[]).length > 1)
    return undefined;
  const pattern = declarator.get('id');
  if (!pattern.isObjectPattern() || !statement.isVariableDeclaration()) return undefined;
  const items = pattern.get('properties');
  const hasRest = items.some((item) => item.isRestElement());
  return hasRest ? undefined : { statement, specifier, defaults: [], names: items.map(textOf) };
}
