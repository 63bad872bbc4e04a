import { measure } from 'mitata';

const NANOSECONDS_A_TASK = 2e8;
const ERRORS_HELD = 10_000;

/**
 * Nanoseconds a call, for each task that doesn't throw. The tasks take short turns, and each is
 * set against the first within its round, so that a machine whose speed drifts skews no ratio.
 * @param {Record<string, (() => unknown) | undefined>} tasks
 * @param {number} turns fewer and longer ones suit tasks that take milliseconds
 * @returns {Promise<Record<string, number>>}
 */
export async function timeAll(tasks, turns = 41) {
  const working = Object.entries(tasks).flatMap(([name, task]) =>
    task && succeeds(task) ? [{ name, task }] : [],
  );
  const options = {
    min_cpu_time: NANOSECONDS_A_TASK / turns,
    min_samples: 3,
    batch_samples: 128,
    gc: false,
  };
  /** @type {number[][]} */
  const rounds = [];
  while (rounds.length < turns) {
    const times = [];
    for (const { task } of working) times.push((await measure(task, options)).p50);
    rounds.push(times);
  }
  const unit = median(rounds.map(([first = NaN]) => first));
  const ratioOf = (/** @type {number} */ at) =>
    median(rounds.map((times) => (times[at] ?? NaN) / (times[0] ?? NaN)));
  return Object.fromEntries(working.map(({ name }, at) => [name, ratioOf(at) * unit]));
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
