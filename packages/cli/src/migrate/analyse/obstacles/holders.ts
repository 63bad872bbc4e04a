// A holder is code that a run can't edit, and that would break on the errors which the run changes.
// The imports that it holds stay as they are.
import type { NodePath } from '@babel/traverse';
import { libraryModuleOf } from '../../read/library-module';
import { placeOf } from '../../read/remark-on';
import type { Place } from '../../read/remarks';
import { isTest } from '../../read/roles';
import { sourceOf } from '../../read/source';
import { canBecomeError, isAnnotation } from '../readers/annotations';
import type { Alias } from '../readers/aliases';
import { needsMethod, type Reader } from '../readers/find';
import { isOwner, METHODS, type Method } from '../readers/methods';
import { calleeName, lastNameOf } from '../syntax';
import type { Flows } from '../uses/flows';
import {
  classOf,
  helperOf,
  isConstructionSite,
  isVError,
  type Import,
  type Use,
} from '../uses/use';
import type { Blocker } from './blockers';
import { reachFinder, type Reaches } from './reach';

/** What clears the way: `--readers-only`, one run over both files, a migration by /native, or a person who changes the holder or mends what keeps it. */
export type Cure = 'readers' | 'together' | 'by-native' | 'by-hand' | 'mend' | 'types';

export interface Holder {
  place: Place;
  /** Completes "it ...". */
  what: string;
  cure: Cure;
  holds(origin: Import): boolean;
}

export interface Run {
  /** The imports that it would move, each with the entry that it would get. */
  moves: Map<Import, 'native' | 'local'>;
  readers: Reader[];
  infoTests: NodePath[];
  aliases: Alias[];
  /** What an earlier try of this run has shown. */
  known: Holder[];
  /** The annotations that it turns into `Error`. */
  widened: Set<Use>;
  /** With `--to plain`, all that could tell a VError from a plain Error. */
  blockers: Blocker[];
}

const COMPARES_CLASSES = /^(?:toStrictEqual|deepStrictEqual)$/;
const CALLS_METHOD = /\.(cause|errors)\(\)/;

/** The holders of each import that has any. */
export function findHolders(flows: Flows, run: Run): Map<Import, Holder[]> {
  const held = new Map<Import, Holder[]>();
  const finder = new HolderFinder(flows, run);
  const outside = flows.imports.filter(
    (origin) =>
      !origin.source.isSelected || (origin.library.name === 'rerror' && !run.moves.has(origin)),
  );
  let holders = [
    ...run.known,
    ...finder.beyondTheRun(),
    ...outside.flatMap((one) => finder.amongUsesOf(one)),
  ];
  // An import that is held stays too, so its uses can hold others.
  while (holders.length > 0) {
    const next: Holder[] = [];
    for (const origin of run.moves.keys()) {
      const own = held.has(origin) ? [] : holders.filter((holder) => holder.holds(origin));
      if (own.length === 0) continue;
      held.set(origin, own);
      next.push(...finder.amongUsesOf(origin));
    }
    holders = next;
  }
  return held;
}

/** Why a reader breaks on a migrated error, and what mends it. */
export function faultOf({ kind, method }: Reader): Pick<Holder, 'what' | 'cure'> {
  if (kind === 'call') return { what: `calls \`${method}()\``, cure: 'readers' };
  if (kind === 'guard') return { what: `tests for a callable \`${method}\``, cure: 'readers' };
  if (kind === 'setter') return { what: 'sets the cause with `cause(err)`', cure: 'by-hand' };
  return { what: `takes \`${method}\` for a function`, cure: 'by-hand' };
}

class HolderFinder {
  private readonly reachOf: (file: string) => Reaches;

  constructor(
    private readonly flows: Flows,
    private readonly run: Run,
  ) {
    this.reachOf = reachFinder(flows.codebase);
  }

  *beyondTheRun(): Generator<Holder> {
    const { codebase, sources } = this.flows;
    // A run over the whole project goes ahead, and lists what it could not rewrite.
    if (codebase.isWholeSelected) return;
    for (const reader of this.run.readers) {
      const canEdit = reader.source.isSelected && faultOf(reader).cure === 'readers';
      if (needsMethod(reader) && !canEdit) yield* this.ofReader(reader);
    }
    for (const { path, method, source } of this.run.aliases) {
      if (isTest(source.package, source.path)) continue;
      const holds = (origin: Import): boolean => this.losesMethod(origin, method);
      yield this.holder(placeOf(path), `takes \`${method}\` for a function`, 'by-hand', holds);
    }
    for (const test of this.run.infoTests.filter((one) => !sourceOf(one).isSelected)) {
      const holds = (origin: Import): boolean =>
        isVError(origin) && this.losesMethod(origin, 'cause');
      yield this.holder(
        placeOf(test),
        'tests for an `info`, which every error of /native has',
        'readers',
        holds,
      );
    }
    for (const { place, what, classes, cure = 'by-native' } of this.run.blockers) {
      if (codebase.isSelected(place.path)) continue;
      const isNoticed = (use: Use): boolean =>
        use.kind === 'construct' && classes.includes(classOf(use) ?? '');
      const holds = (origin: Import): boolean => isVError(origin) && origin.uses.some(isNoticed);
      yield this.holder(place, what, cure, holds);
    }
    for (const path of codebase.opaque) if (!codebase.isSelected(path)) yield* this.inText(path);
    for (const { syntax } of sources.filter(({ isSelected }) => !isSelected)) {
      for (const mock of syntax.mocks) {
        const { library, entry } = libraryModuleOf(mock.node.value) ?? {};
        const isMocked = (origin: Import): boolean =>
          origin.library === library && origin.entry === entry;
        yield this.holder(placeOf(mock), `mocks ${mock.node.value}`, 'together', isMocked);
      }
      // A class that came from somewhere that can't be followed is known by its name.
      for (const tested of syntax.instanceChecks.map((check) => check.get('right'))) {
        if (
          /^(?:[VW]|Multi)Error$/.test(lastNameOf(tested.node) ?? '') &&
          !this.flows.useAt(tested)
        )
          yield this.ofLocalClass(placeOf(tested), 'tests for the class');
      }
    }
    for (const origin of this.run.moves.keys()) yield* this.callsWithoutNew(origin);
  }

  /** For an import that stays where it is. */
  amongUsesOf(staying: Import): Holder[] {
    if (staying.file) return [];
    const { library, uses } = staying;
    if (library.name === 'rerror') return this.ofRError(staying);
    const noticing = isVError(staying) ? uses : [];
    return [
      ...noticing.flatMap((use) => {
        const what = howItMissesLocalErrors(use);
        return what ? this.ofLocalClass(placeOf(use.path), what) : [];
      }),
      ...this.tiesTo(staying),
    ];
  }

  /** The local RError and the library's don't pass each other's `instanceof`. */
  private ofRError({ library, uses, specifier, source }: Import): Holder[] {
    const movesToLocal = (origin: Import): boolean =>
      origin.library === library && this.run.moves.get(origin) === 'local';
    const isClassTest = ({ kind }: Use): boolean => kind === 'class-test';
    const canTell = (origin: Import): boolean => [...uses, ...origin.uses].some(isClassTest);
    const holds = (origin: Import): boolean =>
      movesToLocal(origin) && (!source.isSelected || canTell(origin));
    const cure = source.isSelected ? 'mend' : 'together';
    return [this.holder(placeOf(specifier), "keeps rerror's own class", cure, holds)];
  }

  private *ofReader(reader: Reader): Generator<Holder> {
    const { kind, source, member, method, maker } = reader;
    // A test that asserts the very form of `cause` has to change with the errors.
    if (kind === 'other' && isTest(source.package, source.path)) return;
    const { what, cure } = faultOf(reader);
    const holds = (origin: Import): boolean =>
      (!maker || maker.origin === origin) && this.losesMethod(origin, method);
    yield this.holder(placeOf(member), what, cure, holds);
  }

  /** For a file that can't be parsed. */
  private *inText(path: string): Generator<Holder> {
    const text = path.endsWith('.snap') ? '' : (this.flows.codebase.texts.get(path) ?? '');
    const call = CALLS_METHOD.exec(text);
    if (call) {
      const holds = (origin: Import): boolean => this.losesMethod(origin, call[1] as Method);
      yield this.holder(
        { path, text, offset: call.index },
        `calls \`${call[1]}()\``,
        'by-hand',
        holds,
      );
    }
    const offset = text.search(/['"]verror['"/]/);
    if (offset >= 0) yield this.ofLocalClass({ path, text, offset }, 'uses verror');
  }

  /** The class can reach a file outside the paths through a module that exports it. */
  private *callsWithoutNew(origin: Import): Generator<Holder> {
    if (!isVError(origin) || this.run.moves.get(origin) !== 'local') return;
    for (const { kind, source, path } of origin.uses) {
      if (kind !== 'construct' || source.isSelected || path.parentPath?.isNewExpression()) continue;
      const holds = (other: Import): boolean => other === origin;
      yield {
        place: placeOf(path),
        what: 'calls the class without `new`',
        cure: 'together',
        holds,
      };
    }
  }

  /** An annotation and a strict comparison need the very class, so what they meet must move with them. */
  private *tiesTo(staying: Import): Generator<Holder> {
    const isAlike = (origin: Import): boolean =>
      origin.library === staying.library && origin.entry === staying.entry;
    const ties = this.tiesOf(staying);
    for (const tie of ties) {
      const what = isAnnotation(tie)
        ? 'has the class as a type'
        : 'compares with an error of the class';
      const holds = (origin: Import): boolean => isAlike(origin) && this.meets(tie, origin);
      yield this.holder(placeOf(tie.path), what, cureOf(tie), holds);
    }
    for (const origin of [...this.run.moves.keys()].filter(isAlike)) {
      const tie = this.tiesOf(origin).find(
        (use) => this.meets(use, staying) && this.reachOf(use.source.path)(staying.source.path),
      );
      if (!tie) continue;
      const what = isAnnotation(tie)
        ? 'makes errors that this file has a type for'
        : 'makes errors that this file compares with its own';
      const holds = (other: Import): boolean => other === origin;
      yield { place: placeOf(staying.specifier), what, cure: cureOf(tie), holds };
    }
  }

  private readonly ties = new Map<Import, Use[]>();

  private tiesOf(origin: Import): Use[] {
    const isTie = (use: Use): boolean =>
      isAnnotation(use)
        ? METHODS.some((method) => isOwner(use, method)) && !this.run.widened.has(use)
        : use.kind === 'construct' && isCompared(use.path.parentPath as NodePath);
    const ties = this.ties.get(origin) ?? origin.uses.filter(isTie);
    this.ties.set(origin, ties);
    return ties;
  }

  private meets(tie: Use, origin: Import): boolean {
    if (!isAnnotation(tie)) return this.makers(origin).length > 0;
    const isTyped = [origin, ...origin.uses].some(({ source }) => source.isTypeScript);
    return isTyped && this.makers(origin).length + this.tiesOf(origin).length > 0;
  }

  private ofLocalClass(place: Place, what: string): Holder {
    const holds = (origin: Import): boolean =>
      isVError(origin) && this.run.moves.get(origin) === 'local' && this.makers(origin).length > 0;
    return this.holder(place, what, 'by-native', holds);
  }

  private losesMethod(origin: Import, method: Method): boolean {
    const makesIt = (use: Use): boolean => use.kind === 'escape' || isOwner(use, method);
    return origin.entry === 'default' && this.makers(origin).some(makesIt);
  }

  /** The uses of an import that can lead to an error. */
  private makers({ uses }: Import): Use[] {
    return uses.filter(
      (use) =>
        isConstructionSite(use) || use.kind === 'escape' || /errorFromList$/.test(use.member),
    );
  }

  /** It holds only the imports whose errors can reach it. */
  private holder(place: Place, what: string, cure: Cure, holds: Holder['holds']): Holder {
    const isInReach = (origin: Import): boolean => this.reachOf(place.path)(origin.source.path);
    return { place, what, cure, holds: (origin) => holds(origin) && isInReach(origin) };
  }
}

function cureOf(tie: Use): Cure {
  return isAnnotation(tie) && canBecomeError(tie) ? 'readers' : 'together';
}

function isCompared({ listKey, parent }: NodePath): boolean {
  return listKey === 'arguments' && COMPARES_CLASSES.test(calleeName(parent));
}

/** The local class accepts verror's errors, but verror knows nothing of the local class. */
function howItMissesLocalErrors(use: Use): string | undefined {
  if (use.kind === 'class-test') return 'tests for the class';
  if (use.kind === 'escape') return 'hands the class to code that may test for it';
  if (use.kind === 'patch') return 'changes the library';
  const readsErrors =
    use.origin.entry === 'default' && (helperOf(use) ?? 'errorFromList') !== 'errorFromList';
  return readsErrors ? "reads errors with verror's helpers" : undefined;
}
