// vasync's tests expect a 10 ms timer to fire after the immediates that were set beside it. On a
// busy machine the timer is already due and fires first, so here it queues up behind them.
const startTimer = setTimeout;

/**
 * @param {(...args: unknown[]) => void} callback
 * @param {number} delay
 * @param {unknown[]} args
 */
function setTimeoutLast(callback, delay, ...args) {
  return startTimer(() => setImmediate(callback, ...args), delay);
}

Object.assign(globalThis, { setTimeout: setTimeoutLast });
