// All that `swap` and `unswap` need to know of a package manager. Each has one file in this folder.
import type { Library } from '../../libraries';
import type { ManagerName } from '../../project/package-manager';
import type { Transaction } from '../../project/transaction';
import type { Setting } from '../../text/edit';
import type { Package } from '../../tree/package';
import type { Use } from '../../tree/uses';
import type { Draft, Place } from '../model/draft';
import type { Plan } from '../model/plan';
import type { SwapRecord } from '../model/record';
import type { Target } from '../model/target';

export interface Manager extends Files, Overrides, Installs {
  name: ManagerName;
  version: string;
  /** The first release with overrides, a lockfile that we can read, and the flags that we pass. */
  oldest: string;
  /**
   * Why this release is the wrong one for the project: it would convert the lockfile, or ignore a
   * setting. Each names the release to use. `draft` has the manifests as they are without a swap.
   */
  mismatches(draft: Draft): OptionalMessages;
  /** Why a swap would break a command that works today, each with a way out. */
  refusals?(targets: Target[], draft: Draft): OptionalMessages;
  /** What it can do to a swapped project later on. docs/swap.md lists the same. */
  limits?(targets: Target[], draft: Draft): OptionalMessages;
}

/** Paths are relative to the project's root, and need not exist. */
interface Files {
  lockfiles: string[];
  /** What an install writes outside node_modules. A project may commit `shared` and `cache`. */
  installFiles?: { shared: string[]; local: string[]; cache: string };
  /** A setting that forbids a change to the lockfile, and that no flag overrules. */
  frozenBy?: { file: string; lines: RegExp };
}

interface Overrides {
  /** Every place where the user may have overrides. */
  places: Place[];
  /** Each of these gets every override. By default that is the one of `places` that is in use. */
  placesToWrite?(draft: Draft): Place[];
  /** What else those places need, once for the whole swap. */
  groundwork?(draft: Draft): Setting[];
  /** Those that give `value` to the covered uses of a name, and to no others. */
  overrides(target: Target, value: string, draft: Draft): Override[];
  /** The manifests whose own dependency no override reaches, so that it must name the shim. */
  outOfReach(target: Target, draft: Draft): string[];
  /** The manifests that must depend on the shim, even if they didn't on the original. */
  mustDepend?(target: Target, draft: Draft): string[];
  /** The name or version to write into the tarball's package.json, if the manager would refuse the shim's own. */
  tarballIdentity?(library: Library, uses: Use[]): TarballIdentity | undefined;
  /** It drops the `./` from a path when it saves a manifest. */
  hasBarePaths?: boolean;
}

interface Installs {
  /** None of them runs a lifecycle script. */
  commands(scope: Scope): Commands;
  /** Flags that say nothing to the user, and are left out of messages. */
  routineFlags: string[];
  /** What to advise when a command fails with this in its output. */
  advice?: [output: RegExp, advice: string];
  /** What the last install left out, if it keeps a note of that. */
  omitted?(): Scope['omitted'];
  /** No flag of its install leaves out development dependencies. */
  installsAll?: boolean;
  /** Drops the stale entries from a lockfile, if it would keep them whatever the overrides say. */
  dropFromLockfile?(text: string, isStale: IsStale): string;
  /** It leaves a package on the disk that it should replace. */
  leavesOldCopies?: boolean;
  /** The first step of a swap. The record's diff of the lockfile starts from its result. */
  upgradeLockfile?(plan: Plan, tools: Tools): Promise<void>;
  /** The last step before the manifests are written. */
  prepare?(plan: Plan, tools: Tools): Promise<void>;
  /**
   * The manager records each install in a file in node_modules, and our commands would make that record
   * untrue. This is called before each command, and what it returns is called afterwards to put it right.
   */
  protectState?(args: string[]): (() => void) | undefined;
  unswapFlags?(record: SwapRecord): string[];
}

export interface Commands {
  /** Changes the lockfile alone, also where CI is set. Missing if only an install can. */
  resolve?: string[];
  /** Needed where an install takes packages out before it has their replacements. */
  download?(packages: Package[], userFlags: string[]): string[];
  install: string[];
  /** Fails if the lockfile doesn't match the manifests. Missing where there is no safe way to ask. */
  check?: string[] | undefined;
}

/** How much of the tree the user has installed, so that our install brings in no more. */
export interface Scope {
  omitted: ('dev' | 'optional')[];
  /** We change only files, since the install is missing, out of date, or partial in a way that no flag gives. */
  isLockfileOnly: boolean;
}

/** What a manager's own steps can do while a swap is applied. All of it is undone on a failure. */
export interface Tools {
  /** Brings the lockfile up to date, with more flags. */
  resolve(flags: string[]): Promise<void>;
  write: Transaction['write'];
}

/** Fields of the package.json inside a tarball. */
export interface TarballIdentity {
  name?: string;
  version?: string;
}

export type Override = [selector: string[], value: string];
export type IsStale = (name: string, version: string) => boolean;
/** Written as `condition && message`, so those that don't apply are falsy. */
export type OptionalMessages = (string | false | undefined)[];
