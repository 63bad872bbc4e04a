const ROUNDS = 40;
const MILLISECONDS_A_TURN = 2;
const ERRORS_HELD = 10_000;

/** Each result goes here, so that the engine can't leave out the work that made it. */
const sink = { result: /** @type {unknown} */ (undefined) };

/**
 * Nanoseconds a call, for each task that doesn't overflow the stack. The tasks take short turns, and
 * each counts with its best one, since whatever else the machine does can only add time.
 * @param {Record<string, (() => unknown) | undefined>} tasks
 * @returns {Record<string, number>}
 */
export function timeAll(tasks) {
  const timed = Object.entries(tasks).flatMap(([name, task]) =>
    task && succeeds(task) ? [{ name, task, calls: 1, best: Infinity }] : [],
  );
  for (const entry of timed) {
    while (timeTurn(entry.task, entry.calls) < MILLISECONDS_A_TURN) entry.calls *= 2;
  }
  // The first half warms the engine up.
  for (let round = -ROUNDS; round < ROUNDS; round++) {
    for (const entry of timed) {
      const time = timeTurn(entry.task, entry.calls);
      if (round >= 0) entry.best = Math.min(entry.best, (time * 1e6) / entry.calls);
      else if (time < MILLISECONDS_A_TURN) entry.calls *= 2;
    }
  }
  return Object.fromEntries(timed.map(({ name, best }) => [name, best]));
}

/**
 * @param {() => unknown} task
 * @param {number} calls
 */
function timeTurn(task, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) sink.result = task();
  return performance.now() - start;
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
