import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { constructorFunctionsOf } from '../../analyse/constructor-functions';
import type { Flows } from '../../analyse/uses/flows';
import { isSuperCall, type Import, type Use } from '../../analyse/uses/use';
import { installedFor } from '../../read/installed';
import { indentOf } from '../layout';
import type { Obstacle, Remarks } from '../../read/remarks';
import { startOf, type Source } from '../../read/source';
import { unusedName } from '../../analyse/syntax';
import { reviewMoves } from './review';
import { obstacleToNative } from '../../analyse/obstacles/to-native';

/** Points each import at `/native`. Uses that can't go there keep the default entry. */
export function moveImports(
  flows: Flows,
  remarks: Remarks,
  canImportLocal: (source: Source) => boolean,
): void {
  const moved: Import[] = [];
  const names = new Set<string>();
  for (const origin of flows.imports.filter(({ source }) => source.isSelected)) {
    const { source, specifier, entry, packageName, uses } = origin;
    const obstacle = obstacleToImport(origin);
    if (obstacle) remarks.leave(source, specifier, obstacle);
    if (obstacle || entry !== 'default') continue;

    // These only pass through /native, on their way to the local class.
    const functions = constructorFunctionsOf(origin);
    const passing = [...functions].flat().filter((use) => canImportLocal(use.source));
    const obstacles = new Map(
      uses.map((use) => [use, passing.includes(use) ? undefined : obstacleToNative(use)]),
    );
    const blocked = uses.filter((use) => obstacles.get(use));
    // An old-style subclass is listed once, where it calls the constructor.
    const hasSuperCall = blocked.some(({ path, kind }) => isSuperCall(path, kind));
    for (const use of blocked) {
      if (hasSuperCall && use.kind === 'old-style' && !isSuperCall(use.path, use.kind)) continue;
      const { reason, advice } = obstacles.get(use) as Obstacle;
      const offer = functions.has(use) ? ' Or use --to plain --local <file>.' : '';
      remarks.leave(use.source, use.path, { reason, advice: advice + offer });
    }
    if (blocked.length > 0 && !canSplit(origin, blocked)) {
      for (const use of uses.filter(
        (other) => other.kind === 'construct' && !obstacles.get(other),
      )) {
        remarks.leave(use.source, use.path, {
          reason: 'it shares its import with a use that must stay on the default entry',
          advice: 'Mend the other sites that are listed, and run migrate again.',
        });
      }
      continue;
    }
    if (blocked.length > 0) split(origin, blocked, names);
    source.setSpecifier(specifier.node, `${packageName}/native`);
    moved.push(origin);
  }
  reviewMoves(flows, moved, remarks);
}

function obstacleToImport(origin: Import): Obstacle | undefined {
  if (origin.library.name === 'cannot' && origin.subpath.startsWith('/v0')) {
    return {
      reason: 'cannot 0.1 has no /native entry',
      advice: 'Move to the API of cannot 2 first.',
    };
  }
  if (origin.library.name === 'error' && origin.entry === 'other') {
    return {
      reason: `error${origin.subpath} makes real errors with a standard \`cause\` already, and has no /native`,
      advice: 'It can stay as it is.',
    };
  }
  const installed =
    origin.entry === 'default' ? installedFor(origin.source.path, origin) : undefined;
  if (installed?.kind !== 'unfit') return undefined;
  return {
    reason: installed.reason,
    advice: 'Upgrade to a covered version, or migrate this file by hand.',
  };
}

/** A second import can serve the blocked uses, if they are all here and the rest is worth it. */
function canSplit({ source, specifier, library, uses }: Import, blocked: Use[]): boolean {
  const isReplaceable = ({ kind, path, source: where }: Use): boolean =>
    where === source &&
    kind !== 'patch' &&
    !t.isObjectProperty(path.parent, { shorthand: true }) &&
    !specifier.isDescendant(path);
  const statement = specifier.getStatementParent();
  const isRequire =
    !source.isTypeScript &&
    Boolean(statement?.isVariableDeclaration() && statement.parentPath.isProgram()) &&
    t.isCallExpression(specifier.parent) &&
    !t.isImport(specifier.parent.callee);
  const isImport =
    t.isImportDeclaration(specifier.parent) &&
    library.name === 'verror' &&
    blocked.every(({ kind }) => kind === 'construct');
  return (
    (isRequire || isImport) &&
    blocked.every(isReplaceable) &&
    uses.some(
      (use) =>
        ['construct', 'extend', 'helper', 'old-style'].includes(use.kind) && !blocked.includes(use),
    )
  );
}

function split({ source, specifier, library }: Import, blocked: Use[], taken: Set<string>): void {
  const statement = specifier.getStatementParent() as NodePath<
    t.VariableDeclaration | t.ImportDeclaration
  >;
  const title =
    library.name === 'verror'
      ? 'VError'
      : library.name.charAt(0).toUpperCase() + library.name.slice(1);
  const name = unusedName(source.syntax.program, `Legacy${title}`);
  // A file may require the library more than once.
  if (!taken.has(source.path + name)) {
    const semicolon = source.textOf(statement.node).endsWith(';') ? ';' : '';
    const line = t.isImportDeclaration(statement.node)
      ? `import ${importedAs(source, statement.node, name)} from ${source.textOf(specifier.node)}`
      : `${statement.node.kind} ${name} = ${source.textOf(specifier.parent)}`;
    source.edits.appendLeft(
      startOf(statement.node),
      line + semicolon + source.lineEnd + indentOf(source, statement.node),
    );
    taken.add(source.path + name);
  }
  for (const { path, member } of blocked)
    source.replace(path.node, member ? `${name}.${member}` : name);
}

/** A default import may not compile in a file that has none. */
function importedAs(source: Source, { specifiers }: t.ImportDeclaration, name: string): string {
  if (specifiers.some((specifier) => t.isImportDefaultSpecifier(specifier))) return name;
  return source.hasTightBraces ? `{VError as ${name}}` : `{ VError as ${name} }`;
}
