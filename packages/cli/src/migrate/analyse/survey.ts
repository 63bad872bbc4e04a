// What a run learns of the code before it edits any.
import type { NodePath } from '@babel/traverse';
import type { Codebase } from '../read/codebase';
import { makesPlain, subjectOf, type Goal } from '../read/goal';
import type { Member } from '../read/parse';
import type { Source } from '../read/source';
import { readsNativeField } from './obstacles/blockers';
import { findAliases, type Alias } from './readers/aliases';
import { annotationsToWiden } from './readers/annotations';
import { findReaders, mayBeReader, type Reader } from './readers/find';
import { findInfoTests, mayBeInfoTest } from './readers/info';
import { Flows } from './uses/flows';
import type { Import, Use } from './uses/use';
import { Types } from './values/types';

export interface Survey {
  flows: Flows;
  types: Types;
  /** The imports of the library that the run is to take out. */
  origins: Import[];
  readers: Reader[];
  aliases: Alias[];
  /** The tests for an `info` that have to keep their answer on /native. */
  infoTests: NodePath<Member>[];
  /** The reads of fields that only /native has. */
  nativeFields: NodePath<Member>[];
  /** The annotations that become `Error`. */
  widened: Use[];
}

export function surveyOf(codebase: Codebase, goal: Goal): Survey {
  const flows = Flows.ofAll(codebase);
  const subject = subjectOf(goal);
  const origins = flows.imports.filter(({ library, file }) => library.name === subject && !file);
  const isInQuestion = (source: Source): boolean =>
    source.syntax.members.some((member) => mayBeReader(member) || mayBeInfoTest(member)) ||
    (makesPlain(goal) && flows.of(source).uses.size > 0);
  const types = new Types(codebase, flows.sources.filter(isInQuestion));
  const readers = findReaders(types, flows, goal.from);
  const general = { flows, types, origins, readers, aliases: findAliases(flows) };
  if (subject !== 'verror') return { ...general, infoTests: [], nativeFields: [], widened: [] };

  // Only where /native was in use can `err.info` be that entry's field.
  const usesNative = origins.some(({ entry }) => entry === 'native');
  return {
    ...general,
    infoTests: goal.to === 'native' ? findInfoTests(types, flows) : [],
    nativeFields: usesNative
      ? flows.sources.flatMap(({ syntax }) => syntax.members.filter(readsNativeField))
      : [],
    widened: annotationsToWiden(flows, readers, Boolean(goal.readersOnly)),
  };
}
