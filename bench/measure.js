import { measure } from 'mitata';

const ROUNDS = 7;
const NANOSECONDS_A_ROUND = 4e7;
const ERRORS_HELD = 10_000;

/**
 * Nanoseconds a call, for each task that doesn't throw. The tasks take turns, and each one's median
 * round counts, so that a busy moment on the machine doesn't land on one of them.
 * @param {Record<string, (() => unknown) | undefined>} tasks
 * @returns {Promise<Record<string, number>>}
 */
export async function timeAll(tasks) {
  const working = Object.entries(tasks).flatMap(([name, task]) =>
    task && succeeds(task) ? [{ name, task }] : [],
  );
  const options = { min_cpu_time: NANOSECONDS_A_ROUND, min_samples: 5, batch_samples: 256 };
  const rounds = working.map(() => /** @type {number[]} */ ([]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { task }] of working.entries())
      rounds[at]?.push((await measure(task, options)).p50);
  }
  return Object.fromEntries(working.map(({ name }, at) => [name, median(rounds[at] ?? [])]));
}

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** @param {() => unknown} task */
function succeeds(task) {
  try {
    task();
    return true;
  } catch (error) {
    // A recursive original runs out of stack on a deep chain.
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/**
 * The bytes of heap that one result of `create` keeps alive.
 * @param {() => unknown} create
 * @returns {number}
 */
export function bytesHeld(create) {
  const heapUsed = () => (globalThis.gc?.(), process.memoryUsage().heapUsed);
  const held = new Array(ERRORS_HELD).fill(null);
  const before = heapUsed();
  for (let at = 0; at < held.length; at++) held[at] = create();
  return (heapUsed() - before) / held.length;
}
