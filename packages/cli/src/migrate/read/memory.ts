// Node ends with a fatal error when its heap is full, and by then minutes may have passed.
import { getHeapStatistics } from 'node:v8';
import { plural } from '../../terminal';
import { UserError } from '../../user-error';

// Measured on code that is dense with calls. A file's tree exists twice, as it was read and as it is rewritten.
const HEAP_BYTES_A_CHARACTER = 150;
const MEGABYTE = 2 ** 20;

/** Refuses at once if the syntax trees of these texts would not fit. */
export function checkMemoryFor(texts: string[]): void {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  const characters = texts.reduce((sum, text) => sum + text.length, 0);
  const needed = used + characters * HEAP_BYTES_A_CHARACTER;
  if (needed <= limit) return;
  const advised = Math.ceil((needed * 2) / MEGABYTE / 1024) * 1024;
  throw new UserError(
    `The ${plural(texts.length, 'file')} that use an error library need more memory than the ${Math.round(limit / MEGABYTE)} MB that Node allows itself. Nothing was changed. Run the command again with NODE_OPTIONS=--max-old-space-size=${advised}`,
  );
}
