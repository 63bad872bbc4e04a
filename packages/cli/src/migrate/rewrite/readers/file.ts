// Rewrites the readers of one file, each call together with its guard.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { isPublishable } from '../../../project/manifest';
import { refusesPlainErrors, type Reader } from '../../analyse/readers/find';
import { hasGuardNearby, isUnderTypeOf } from '../../analyse/readers/guards';
import { hasProperty, METHODS, OWNERS, type Method } from '../../analyse/readers/methods';
import { unwrap } from '../../analyse/syntax';
import type { Flows } from '../../analyse/uses/flows';
import type { Import } from '../../analyse/uses/use';
import type { Types } from '../../analyse/values/types';
import { childOf, type Member } from '../../read/parse';
import { leave, placeOf, review } from '../../read/remark-on';
import { Obstacle } from '../../read/remarks';
import { TEST_FILE } from '../../read/roles';
import { codeOf, endOf, type Source } from '../../read/source';
import type { Goal } from '../../read/goal';
import type { LocalModules } from '../local/modules';
import { callHelper, cast, continueChain, copyUnlessOnlyRead, isBare, readProperty } from './calls';
import { ClassNames } from './classes';
import { widenGuard } from './guards';
import { FileHelpers } from './helpers';

type CallReader = Reader & { kind: 'call' };
type GuardReader = Reader & { kind: 'guard' | 'widened' };

export interface Circumstances {
  goal: Goal;
  /** The imports that are still on a default entry, and that a later run is to move. */
  waiting: Set<Import>;
  /** This run has moved an import, or a later one is to. */
  isUnderWay: boolean;
  /** Errors that still have the methods can reach the project's code. */
  meetsLegacy: boolean;
  modules: LocalModules | undefined;
}

export interface Context extends Circumstances {
  types: Types;
  flows: Flows;
  /** The libraries whose errors have each method as a property, now or after a later run. */
  libraries: Record<Method, string[]>;
}

export class FileOfReaders {
  private readonly helpers: FileHelpers;
  private readonly classNames: ClassNames;
  /** While errors of both kinds are about, no class is sure to have them all. */
  private readonly isGradual: boolean;

  constructor(
    private readonly source: Source,
    private readonly readers: Reader[],
    private readonly infoTests: NodePath<Member>[],
    private readonly context: Context,
  ) {
    this.helpers = new FileHelpers(source);
    this.classNames = new ClassNames(context.flows, source, context.modules);
    this.isGradual = context.waiting.size > 0;
  }

  /** Returns the calls that have become properties. */
  rewrite(): t.Node[] {
    const isDue = ({ isDoubtful }: Reader): boolean => this.context.isUnderWay || !isDoubtful;
    const due = this.readers.filter(isDue);
    const calls = due.filter((reader) => reader.kind === 'call');
    const properties = calls.filter((reader) => this.isProperty(reader));
    const others = calls.filter((reader) => !properties.includes(reader));

    const helperNames = new Map(METHODS.map((method) => [method, this.helperFor(method, others)]));
    const becomeHelpers = new Set<t.Node>(others.map(({ member }) => member.node));
    const innerFirst = [...calls].sort((one, other) => endOf(one.call) - endOf(other.call));
    for (const reader of innerFirst) {
      if (properties.includes(reader)) {
        this.toProperty(reader, becomeHelpers);
      } else {
        callHelper(reader.call, helperNames.get(reader.method) as string);
        continueChain(reader.call, becomeHelpers);
      }
    }
    // A guard repeats its subject, so it comes after the calls that the subject may have.
    for (const reader of this.readers) {
      if (reader.kind === 'widened') this.widenForPlain(reader);
      else if (reader.kind === 'guard' && isDue(reader)) this.widen(reader);
      else if (reader.kind !== 'call') list(reader);
    }
    for (const test of this.infoTests) {
      const subject = codeOf(unwrap(childOf(test, 'object')));
      widenGuard({ test, isNegated: true }, [`${this.helpers.infoTest()}(${subject})`]);
    }
    this.helpers.write();
    return properties.map(({ call }) => call.node);
  }

  /** Whether only migrated errors can get to this call. */
  private isProperty({ call, member, method, maker, tested, isLikely }: CallReader): boolean {
    const { meetsLegacy } = this.context;
    if (!isBare(call)) return false;
    if (maker) return hasProperty(maker, method);
    if (tested) return hasProperty(tested, method) && (tested.isSubclass || !meetsLegacy);
    // The users of a published package may pass it any error.
    const { package: own, path } = this.source;
    const isPublished = isPublishable(own.manifest) && !TEST_FILE.test(path);
    // `cause?.()` also skips the rest of its chain for an error that never had the method.
    const isUnsure = meetsLegacy || isPublished || call.node.optional || hasGuardNearby(member);
    return isLikely && method === 'cause' && !isUnsure;
  }

  private toProperty(reader: CallReader, becomeHelpers: Set<t.Node>): void {
    const { call, member, method, maker, tested } = reader;
    const { goal, types } = this.context;
    readProperty(call);
    if (method === 'errors') return copyUnlessOnlyRead(call);
    // The checker has been told only of verror's types.
    const isOfError = (maker ?? tested)?.origin.library.name === 'error';
    // `cause` is `unknown` everywhere but on the local class.
    if (goal.to === 'local' || !this.source.isTypeScript) return;
    if (!isOfError && types.isOnly(childOf(member, 'object'), 'unknown')) return;
    cast(call, isOfError ? 'Error' : 'Error | undefined');
    continueChain(call, becomeHelpers);
  }

  /** That of the local class if there is one, and else one in the file. */
  private helperFor(method: Method, readers: CallReader[]): string | undefined {
    const own = readers.filter((reader) => reader.method === method);
    if (own.length === 0) return undefined;
    const calls = own.map(({ call }) => ({
      type: this.source.isTypeScript ? this.context.types.nameOf(call) : '',
      isOptional: call.isOptionalCallExpression(),
    }));
    // The class's `causeOf` has verror's type, where the code may have counted on `any`.
    const fitsType =
      method === 'errors' || calls.every(({ type }) => ['', 'Error | undefined'].includes(type));
    const mayImport = !this.isGradual && fitsType && own.some(({ isDoubtful }) => !isDoubtful);
    const localClass = mayImport && this.classNames.local();
    if (localClass) return `${localClass}.${method}Of`;
    return this.helpers.reader(method, calls);
  }

  private widen(reader: GuardReader): void {
    const { guard, member, method } = reader;
    const libraries = this.context.libraries[method];
    const subject = codeOf(unwrap(childOf(member, 'object')));
    const isPlain = this.context.goal.to === 'plain' && method === 'cause';
    if (isPlain && !this.isGradual) {
      if (guard.test === member) review('method-test', member.parentPath);
      else widenGuard(guard, [this.plainTestFor(reader)]);
      return;
    }
    const classes = this.isGradual
      ? []
      : libraries.map((name) => this.classNames.of(name, OWNERS[method][name]?.className ?? ''));
    const tests =
      classes.length > 0 && classes.every(Boolean)
        ? classes.map((name) => `${subject} instanceof ${name}`)
        : [`${this.helpers.test(method, libraries)}(${subject})`];
    widenGuard(
      guard,
      isPlain && guard.test !== member ? [...tests, this.plainTestFor(reader)] : tests,
    );
  }

  private widenForPlain(reader: Reader & { kind: 'widened' }): void {
    const { goal, isUnderWay } = this.context;
    if (goal.to === 'plain' && isUnderWay && refusesPlainErrors(reader))
      widenGuard(reader.guard, [this.plainTestFor(reader)]);
  }

  private plainTestFor({ guard, member }: GuardReader): string {
    review('plain-guard', guard.test);
    // While its type is still verror's, the compiler knows that `cause` is no Error.
    const needsCast = this.isGradual && this.source.isTypeScript;
    return `${needsCast ? `(${codeOf(member)} as unknown)` : codeOf(member)} instanceof Error`;
  }
}

function list(reader: Reader): void {
  const { kind, member, method, source, isLikely } = reader;
  if (method === 'errors' && reader.isDoubtful && !isLikely) return;
  const isSuper = childOf(member, 'object').isSuper();
  if (kind !== 'setter' && !isSuper && !isUnderTypeOf(member))
    return review('method-test', member.parentPath);

  const byHand = `If this can be a migrated error, read \`${method}\` as a property where it is no function.`;
  const reason = isSuper
    ? `\`super\` keeps this \`${method}()\` as it is, and it throws on a migrated error`
    : `it tests for a callable \`${method}\`, which migrated errors don't have`;
  const sets = '`cause(err)` sets the cause, which on a migrated error is an assignment';
  leave(
    member,
    kind === 'setter' ? new Obstacle(sets, 'Assign `cause`.') : new Obstacle(reason, byHand),
  );
  source.project.remarks.needingMethods.push(placeOf(member));
}
