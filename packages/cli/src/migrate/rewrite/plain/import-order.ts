// Where a new import goes, so that a linter which sorts imports has nothing to say.
import * as t from '@babel/types';
import { startOf, type Source } from '../../read/source';

interface Placement {
  /** The statement that it goes next to. Missing in a file that loads nothing. */
  model: t.Node | undefined;
  side: 'before' | 'after' | 'after a gap';
}

const PACKAGE_THEN_OWN = /from ['"][^.].*\r?\n(\r?\n)?import [^'"]*['"]\./;

/** Whether most files leave a blank line between the imports of packages and of their own files. */
export function setsOwnImportsApart(texts: Iterable<string>): boolean {
  const found = [...texts]
    .map((text) => PACKAGE_THEN_OWN.exec(text))
    .filter((match) => match !== null);
  return found.filter(([, gap]) => gap).length > found.length / 2;
}

export function placeForImport(source: Source, specifier: string, setsApart: boolean): Placement {
  const imports = source.syntax.program.node.body.filter((node) => t.isImportDeclaration(node));
  if (imports.length === 0) return { model: amongRequires(source), side: 'after' };

  const kin = imports.filter((node) => isOwn(node.source.value) === isOwn(specifier));
  const earlier = kin.findLast((node) => sortKey(node.source.value) <= sortKey(specifier));
  if (earlier) return { model: earlier, side: 'after' };
  if (kin[0]) return { model: kin[0], side: 'before' };
  return { model: imports.at(-1), side: setsApart ? 'after a gap' : 'after' };
}

function isOwn(specifier: string): boolean {
  return specifier.startsWith('.');
}

// Files that are further up come first.
function sortKey(specifier: string): string {
  return specifier.replaceAll('../', '\0').toLowerCase();
}

// A `require` is not hoisted, so the new one goes no later than the first run of them.
function amongRequires(source: Source): t.Node | undefined {
  const { body } = source.syntax.program.node;
  const loaders = source.syntax.specifiers.flatMap((path) =>
    body.filter((node) => path.getStatementParent()?.node === node),
  );
  const firstOther = body.find(
    (node) => startOf(node) > startOf(loaders[0] ?? node) && !loaders.includes(node),
  );
  const run = loaders.filter((node) => !firstOther || startOf(node) < startOf(firstOther));
  return run.find((node) => /verror/.test(source.textOf(node))) ?? run.at(-1);
}
