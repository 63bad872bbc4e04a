import fc from 'fast-check';
import { firstDifference } from './difference';
import { assertCrashIsMeant, runCase, type Case, type Observation, type Options } from './run-case';

/** Random inputs, and the case that each one stands for. */
export interface Generator<Input = never> {
  inputs: fc.Arbitrary<Input>;
  runs: number;
  run(library: Parameters<Case>[0], input: Input): unknown;
}

export const SEED = 20_261_220;

/** Throws unless `shim` did all that `original` did. It may have fewer frames of its own. */
export function assertSameObservation(shim: Observation, original: Observation): void {
  const difference = firstDifference(shim.outcome, original.outcome, 'result');
  if (difference) throw new Error(difference);
  const hidesCaller = original.callerFirst.some((first, at) => first && !shim.callerFirst[at]);
  if (hidesCaller)
    throw new Error("A stack starts inside the shim, where the original's starts at the caller");
}

/** For a case of a table. */
export function assertSameBehaviour(
  run: Case,
  shim: unknown,
  original: unknown,
  options?: Options,
): void {
  assertCrashIsMeant(run, compare(run, shim, original, options));
}

/** Gives what the original did, once the shim is seen to do the same. */
function compare(run: Case, shim: unknown, original: unknown, options?: Options): Observation {
  // One call site for both, so that the callers' frames are equal.
  const [ours, theirs] = [shim, original].map((library) => runCase(run, library, options));
  assertSameObservation(ours as Observation, theirs as Observation);
  return theirs as Observation;
}

/** Random inputs may well crash the original. But if all of them do, nothing has been compared. */
export function assertSameOnInputs<Input>(
  { inputs, runs, run }: Generator<Input>,
  shim: unknown,
  original: unknown,
  options?: Options,
): void {
  let hasComparedOne = false;
  const agrees = fc.property(inputs, (input) => {
    const { crash } = compare((library) => run(library, input), shim, original, options);
    hasComparedOne ||= crash === undefined;
  });
  fc.assert(agrees, { seed: SEED, numRuns: runs, includeErrorInReport: true });
  if (!hasComparedOne) throw new Error('Every generated case crashed');
}
