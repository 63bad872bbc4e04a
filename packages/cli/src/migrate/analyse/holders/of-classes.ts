// The holders that can tell a library's class from a local one or from a plain Error. The local VError
// accepts verror's errors, but verror knows nothing of the local VError.
import { libraryModuleOf } from '../../read/library-module';
import { placeOf } from '../../read/remark-on';
import type { Place } from '../../read/remarks';
import type { Blocker } from '../obstacles/blockers';
import { lastNameOf } from '../syntax';
import type { Flows } from '../uses/flows';
import { classOf, helperOf, isVError, type Import, type Use } from '../uses/use';
import { makersOf, type Holder, type Moves } from './holder';

const CLASS_NAME = /^(?:[VW]|Multi)Error$/;

/** Those that belong to no import that stays. `blockers` is empty unless errors are to become plain. */
export function* holdersOutsidePaths(
  flows: Flows,
  moves: Moves,
  blockers: Blocker[],
): Generator<Holder> {
  const { codebase, sources } = flows;
  for (const { place, what, classes, cure = 'by-native' } of blockers) {
    const isNoticed = (use: Use): boolean =>
      use.kind === 'construct' && classes.includes(classOf(use) ?? '');
    const holds = (origin: Import): boolean => isVError(origin) && origin.uses.some(isNoticed);
    if (!codebase.isSelected(place.path)) yield { place, what, cure, holds };
  }
  for (const path of [...codebase.opaque].filter((file) => !codebase.isSelected(file))) {
    const text = codebase.texts.get(path) ?? '';
    const offset = text.search(/['"]verror['"/]/);
    if (offset >= 0) yield ofLocalClass({ path, text, offset }, 'uses verror', moves);
  }
  for (const { syntax } of sources.filter(({ isSelected }) => !isSelected)) {
    for (const mock of syntax.mocks) {
      const { library, entry } = libraryModuleOf(mock.node.value) ?? {};
      const holds = (origin: Import): boolean =>
        origin.library === library && origin.entry === entry;
      yield { place: placeOf(mock), what: `mocks ${mock.node.value}`, cure: 'together', holds };
    }
    // A class that came from somewhere that can't be followed is known by its name.
    for (const tested of syntax.instanceChecks.map((check) => check.get('right'))) {
      const isLost = CLASS_NAME.test(lastNameOf(tested.node) ?? '') && !flows.useAt(tested);
      if (isLost) yield ofLocalClass(placeOf(tested), 'tests for the class', moves);
    }
  }
  for (const [origin, destination] of moves)
    if (destination === 'local' && isVError(origin)) yield* callsWithoutNew(origin);
}

/** Those among the uses of an import that stays where it is. */
export function holdersAmongUses(staying: Import, moves: Moves): Holder[] {
  if (staying.library.name === 'rerror') return [ofRError(staying, moves)];
  return (isVError(staying) ? staying.uses : []).flatMap((use) => {
    const what = howItMissesLocalErrors(use);
    return what ? ofLocalClass(placeOf(use.path), what, moves) : [];
  });
}

function howItMissesLocalErrors(use: Use): string | undefined {
  if (use.kind === 'class-test') return 'tests for the class';
  if (use.kind === 'escape') return 'hands the class to code that may test for it';
  if (use.kind === 'patch') return 'changes the library';
  const helper = use.origin.entry === 'default' && helperOf(use);
  return helper && helper !== 'errorFromList' ? "reads errors with verror's helpers" : undefined;
}

function ofLocalClass(place: Place, what: string, moves: Moves): Holder {
  const holds = (origin: Import): boolean =>
    isVError(origin) && moves.get(origin) === 'local' && makersOf(origin).length > 0;
  return { place, what, cure: 'by-native', holds };
}

/** The local RError and the library's don't pass each other's `instanceof`. */
function ofRError({ library, uses, specifier, source }: Import, moves: Moves): Holder {
  const canTell = (origin: Import): boolean =>
    [...uses, ...origin.uses].some(({ kind }) => kind === 'class-test');
  const holds = (origin: Import): boolean =>
    origin.library === library &&
    moves.get(origin) === 'local' &&
    (!source.isSelected || canTell(origin));
  const cure = source.isSelected ? 'mend' : 'together';
  return { place: placeOf(specifier), what: "keeps rerror's own class", cure, holds };
}

/** The class can reach a file outside the paths through a module that exports it. */
function callsWithoutNew(origin: Import): Holder[] {
  return origin.uses
    .filter(({ kind, source }) => kind === 'construct' && !source.isSelected)
    .filter(({ path }) => !path.parentPath?.isNewExpression())
    .map(({ path }) => ({
      place: placeOf(path),
      what: 'calls the class without `new`',
      cure: 'together',
      holds: (other) => other === origin,
      isCertain: true,
    }));
}
