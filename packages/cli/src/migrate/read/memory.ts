// Node ends with a fatal error when its heap is full, and by then minutes may have passed.
import { getHeapStatistics } from 'node:v8';
import { plural } from '../../terminal';
import { UserError } from '../../user-error';

// Measured with the benchmark's files. Starting TypeScript's checker, as `--to plain` does, adds to it.
const HEAP_BYTES_A_TOKEN = { syntax: 700, withTypes: 950 };
// A comment or a string costs little, however long it is.
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|(['"`]).*?\1|\w+|\S/g;
const MEGABYTE = 2 ** 20;

export type Workload = keyof typeof HEAP_BYTES_A_TOKEN;

/** Refuses at once if the syntax trees of these texts would not fit. */
export function checkMemoryFor(texts: string[], workload: Workload): void {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  const neededFor = (tokensIn: (text: string) => number): number =>
    used + texts.reduce((sum, text) => sum + tokensIn(text), 0) * HEAP_BYTES_A_TOKEN[workload];
  // No text has more tokens than characters, which spares most projects the count.
  if (neededFor((text) => text.length) <= limit) return;
  const needed = neededFor((text) => text.match(TOKEN)?.length ?? 0);
  if (needed <= limit) return;
  const advised = Math.ceil((needed * 1.5) / MEGABYTE / 1024) * 1024;
  throw new UserError(
    `The ${plural(texts.length, 'file')} that use an error library need more memory than the ${Math.round(limit / MEGABYTE)} MB that Node allows itself. Nothing was changed. Run the command again with NODE_OPTIONS=--max-old-space-size=${advised}`,
  );
}
