import type { Case } from './run-case';

/**
 * Marks a case of a table in which the original crashes, with an error of the engine's. Without the mark
 * a crash fails the case, or one with a typo would crash alike on both sides and pass.
 */
export function crashes(run: Case): Case {
  return marked(run, 'meant');
}

/** Marks a case with random inputs, some of which crash the original. */
export function mayCrash(run: Case): Case {
  return marked(run, 'allowed');
}

function marked(run: Case, crash: Case['crash']): Case {
  return Object.assign((library: unknown) => run(library), { crash });
}
