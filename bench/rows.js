// The rows that are measured inside one process. Each gives a figure for each column.
import { bytesHeld, timeAll } from './measure.js';
import { CONSTRUCTIONS, floor, HELPERS, implementationsOf, WRAP } from './subjects.js';

const DEPTHS = [10, 1000];

/** @typedef {[title: string, measure: () => Record<string, number>]} Row */

/**
 * @template Result
 * @param {string} library
 * @param {(implementation: import('./subjects.js').Library, column: string) => Result} use
 */
function byColumn(library, use) {
  const columns = Object.entries(implementationsOf(library));
  return Object.fromEntries(columns.map(([column, loaded]) => [column, use(loaded, column)]));
}

/**
 * @param {Record<string, number>} figures
 * @param {number | undefined} unit
 */
function dividedBy(figures, unit = NaN) {
  return Object.fromEntries(
    Object.entries(figures).map(([column, figure]) => [column, figure / unit]),
  );
}

/**
 * @param {(create: () => Error) => () => unknown} toTask
 * @returns {Row[]}
 */
function constructions(toTask) {
  return CONSTRUCTIONS.map(([title, library, prepare]) => [
    title,
    () => {
      const times = timeAll({
        floor: toTask(floor),
        ...byColumn(library, (loaded) => toTask(prepare(loaded))),
      });
      return dividedBy(times, times.floor);
    },
  ]);
}

/** Text that is joined with `+` is not put together until a character of it is read. */
const consume = (/** @type {unknown} */ result) =>
  typeof result === 'string' ? result.charCodeAt(result.length >> 1) : result;

/** @type {Row[]} */
const chains = HELPERS.flatMap(([title, library, call, skipped = []]) =>
  DEPTHS.map(
    (depth) =>
      /** @type {Row} */ ([
        `${title}, ${depth} links`,
        () => {
          const tasks = byColumn(library, (loaded, column) => {
            // nerror's helpers are quadratic, and would take minutes.
            if (skipped.includes(column) || (column === 'nerror' && depth > 10)) return undefined;
            let err = new Error('root');
            for (let links = 1; links < depth; links++)
              err = WRAP.get(library)?.(loaded, err) ?? err;
            return () => consume(call(loaded, err));
          });
          return dividedBy(timeAll(tasks), depth);
        },
      ]),
  ),
);

/** @type {Row[]} */
const lengths = [1000, 100_000].map((length) => [
  `${length} characters`,
  () => {
    const text = 'twenty characters %%'.repeat(length / 20);
    const tasks = byColumn(
      'verror',
      ({ VError }) =>
        () =>
          consume(new VError(text).message),
    );
    // The forks format nothing when there are no arguments.
    return dividedBy(timeAll({ ...tasks, nerror: undefined, openagenda: undefined }), length);
  },
]);

/** @type {Record<string, { heading: string, rows: Row[] }>} */
export const MEASURED = {
  construct: {
    heading: 'Construction, as a multiple of the floor',
    rows: constructions((create) => create),
  },
  stack: {
    heading: 'Construction and reading `stack`, as a multiple of the floor',
    rows: constructions((create) => () => consume(create().stack)),
  },
  chains: { heading: 'Chain helpers, in nanoseconds a link', rows: chains },
  lengths: {
    heading: 'VError messages of text and `%%`, in nanoseconds a character',
    rows: lengths,
  },
  memory: {
    heading: 'Memory held by an error, as a multiple of the floor',
    rows: CONSTRUCTIONS.map(([title, library, prepare]) => [
      title,
      () =>
        dividedBy(
          byColumn(library, (loaded) => bytesHeld(prepare(loaded))),
          bytesHeld(floor),
        ),
    ]),
  },
};
