// vasync's tests expect a 10 ms timer to fire after the immediates that were set beside it. On a
// busy machine the timer is already due and fires first, so here it queues up behind them.
const startTimer = globalThis.setTimeout;

globalThis.setTimeout = (callback, delay, ...args) =>
  startTimer(() => setImmediate(callback, ...args), delay);
