// Picks the calls of `cause()` and `errors()`, and the tests for them, that a run has to rewrite.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { groupBy } from '../../../group-by';
import { faultOf } from '../../analyse/holders/of-methods';
import { needsMethod, type Reader } from '../../analyse/readers/find';
import { asksForMethod } from '../../analyse/readers/guards';
import { hasProperty, isOwner, type Method } from '../../analyse/readers/methods';
import type { Survey } from '../../analyse/survey';
import type { Use } from '../../analyse/uses/use';
import { placeOf, review } from '../../read/remark-on';
import { sourceOf } from '../../read/source';
import { listHolder } from '../imports/held';
import { FileOfReaders, type Circumstances, type Context } from './file';

/** Returns the calls that have become properties. */
export function rewriteReaders(survey: Survey, given: Circumstances): Set<t.Node> {
  const { types, flows, readers, aliases } = survey;
  const librariesWith = (method: Method): string[] => {
    const changes = (use: Use): boolean =>
      hasProperty(use, method) || (isOwner(use, method) && given.waiting.has(use.origin));
    return [...new Set(flows.uses.filter(changes).map(({ origin }) => origin.library.name))];
  };
  const libraries = { cause: librariesWith('cause'), errors: librariesWith('errors') };
  const context = { ...given, types, flows, libraries };

  const affected = readers.filter((reader) => isAffected(reader, context));
  for (const reader of affected) if (!reader.source.isSelected) listOutside(reader, context);
  for (const { syntax } of libraries.cause.length > 0 ? flows.sources : []) {
    for (const literal of syntax.literals.filter(asksForMethod))
      review('method-test', literal.parentPath as NodePath);
  }
  for (const { path } of given.isUnderWay ? aliases : [])
    review('method-test', path.getStatementParent() ?? path);

  const selected = affected.filter(({ source }) => source.isSelected);
  const bySource = groupBy(selected, ({ source }) => source);
  const infoTests = groupBy(given.isUnderWay ? survey.infoTests : [], sourceOf);
  const sources = [...new Set([...bySource.keys(), ...infoTests.keys()])];
  const files = sources
    .filter(({ isSelected }) => isSelected)
    .map(
      (source) =>
        new FileOfReaders(source, bySource.get(source) ?? [], infoTests.get(source) ?? [], context),
    );
  return new Set(files.flatMap((file) => file.rewrite()));
}

function isAffected({ method, maker, source }: Reader, context: Context): boolean {
  if (context.libraries[method].length === 0) return false;
  if (!maker || hasProperty(maker, method)) return true;
  // An error that the file makes itself moves in the same run as its reader.
  const movesApart = context.goal.readersOnly || maker.origin.source !== source;
  return context.waiting.has(maker.origin) && movesApart;
}

/** One that migrated errors can reach already. */
function listOutside(reader: Reader, { flows, goal }: Context): void {
  const { method, maker, member, isDoubtful } = reader;
  const meetsProperty = (maker ? [maker] : flows.uses).some((use) => hasProperty(use, method));
  if (!meetsProperty || !needsMethod(reader) || isDoubtful) return;
  listHolder(flows.codebase, { place: placeOf(member), ...faultOf(reader) }, goal);
  flows.codebase.remarks.needingMethods.push(placeOf(member));
}
