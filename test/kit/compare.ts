import fc from 'fast-check';
import { firstDifference } from './difference';
import { runCase, type Case, type Observation, type Options } from './run-case';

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

export function assertSameBehaviour(
  run: Case,
  shim: unknown,
  original: unknown,
  options?: Options,
): void {
  // One call site for both, so that the callers' frames are equal.
  const [ours, theirs] = [shim, original].map((library) => runCase(run, library, options));
  assertSameObservation(ours as Observation, theirs as Observation);
}

export function assertSameOnInputs<Input>(
  { inputs, runs, run }: Generator<Input>,
  shim: unknown,
  original: unknown,
  options?: Options,
): void {
  const agrees = fc.property(inputs, (input) =>
    assertSameBehaviour((library) => run(library, input), shim, original, options),
  );
  fc.assert(agrees, { seed: SEED, numRuns: runs, includeErrorInReport: true });
}
