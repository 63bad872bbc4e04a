import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Flows } from '../flow/flows';
import { isSuperCall, type Import, type Use } from '../flow/values';
import { installedFor } from '../installed';
import { indentOf } from '../layout';
import type { Obstacle, Report } from '../report/report';
import { startOf } from '../sources/source';
import { unusedName } from '../syntax';
import { obstacleToNative } from './obstacles';

/** Points each import at `/native`. Uses that can't go there keep the default entry. */
export function moveImports({ imports }: Flows, report: Report): void {
  const names = new Set<string>();
  for (const origin of imports.filter(({ source }) => source.isSelected)) {
    const { source, specifier, entry, packageName, uses } = origin;
    const obstacle = obstacleToImport(origin);
    if (obstacle) report.leave(source, specifier, obstacle);
    if (obstacle || entry !== 'default') continue;

    const obstacles = new Map(uses.map((use) => [use, obstacleToNative(use)]));
    const blocked = uses.filter((use) => obstacles.get(use));
    // An old-style subclass is listed once, where it calls the constructor.
    const hasSuperCall = blocked.some(({ path, kind }) => isSuperCall(path, kind));
    for (const use of blocked) {
      if (hasSuperCall && use.kind === 'old-style' && !isSuperCall(use.path, use.kind)) continue;
      report.leave(use.source, use.path, obstacles.get(use) as Obstacle);
    }
    if (blocked.length > 0 && !canSplit(origin, blocked)) {
      for (const use of uses.filter(
        (other) => other.kind === 'construct' && !obstacles.get(other),
      )) {
        report.leave(use.source, use.path, {
          reason: 'it shares its import with a use that must stay on the default entry',
          advice: 'Mend the other sites that are listed, and run migrate again.',
        });
      }
      continue;
    }
    if (blocked.length > 0) split(origin, blocked, names);
    source.setSpecifier(specifier.node, `${packageName}/native`);
  }
}

function obstacleToImport(origin: Import): Obstacle | undefined {
  if (origin.library.name === 'cannot' && origin.subpath.startsWith('/v0')) {
    return {
      reason: 'cannot 0.1 has no /native entry',
      advice: 'Move to the API of cannot 2 first.',
    };
  }
  const installed = origin.entry === 'default' ? installedFor(origin) : undefined;
  if (installed?.kind !== 'unfit') return undefined;
  return {
    reason: installed.reason,
    advice: 'Upgrade to a covered version, or migrate this file by hand.',
  };
}

/** A second `require` can serve the blocked uses, if they are all here and the rest is worth it. */
function canSplit({ source, specifier, uses }: Import, blocked: Use[]): boolean {
  const isReplaceable = ({ kind, path, source: where }: Use): boolean =>
    where === source &&
    kind !== 'patch' &&
    !t.isObjectProperty(path.parent, { shorthand: true }) &&
    !specifier.isDescendant(path);
  const statement = specifier.getStatementParent();
  return (
    !source.isTypeScript &&
    Boolean(statement?.isVariableDeclaration() && statement.parentPath.isProgram()) &&
    t.isCallExpression(specifier.parent) &&
    !t.isImport(specifier.parent.callee) &&
    blocked.every(isReplaceable) &&
    uses.some(
      (use) => ['construct', 'extend', 'helper'].includes(use.kind) && !blocked.includes(use),
    )
  );
}

function split({ source, specifier, library }: Import, blocked: Use[], taken: Set<string>): void {
  const statement = specifier.getStatementParent() as NodePath<t.VariableDeclaration>;
  const title =
    library.name === 'verror'
      ? 'VError'
      : library.name.charAt(0).toUpperCase() + library.name.slice(1);
  const name = unusedName(source.syntax.program, `Legacy${title}`);
  // A file may require the library more than once.
  if (!taken.has(source.path + name)) {
    const semicolon = source.textOf(statement.node).endsWith(';') ? ';' : '';
    const line = `${statement.node.kind} ${name} = ${source.textOf(specifier.parent)}${semicolon}`;
    source.edits.appendLeft(
      startOf(statement.node),
      line + source.lineEnd + indentOf(source, statement.node),
    );
    taken.add(source.path + name);
  }
  for (const { path, member } of blocked)
    source.replace(path.node, member ? `${name}.${member}` : name);
}
