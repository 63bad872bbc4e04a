import type { Fields } from '@causeway/core/internal';

/** A link of a chain, which may have any of the library's methods. */
export interface Link extends Error {
  type?: string;
  errno?: unknown;
  syscall?: unknown;
  info?(): Fields;
  fullType?(): string;
  toJSON?(): Fields;
  __info?: Fields;
  __cause?: Link;
}
