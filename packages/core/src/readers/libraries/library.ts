export interface Comparison {
  /** The message of the cause. */
  quoted(): string;
  mayRead(text: string): boolean;
}

/**
 * What the readers can ask of a library about one link of a chain. Each file in this folder exports
 * the readings that apply to its library. A reading never throws, and gives `undefined` for a link
 * that is not one of that library's errors.
 */
export interface Library {
  /** The cause, where it is not in `cause`. */
  cause(link: unknown): unknown;
  /** The message without the part that quotes the cause, whose message `quoted` gives. */
  shortMessage(link: unknown, quoted: () => string): string | undefined;
  /** True if `message` is not what the library made. Ask `mayRead` before reading a long text. */
  isEdited(link: unknown, comparison: Comparison): true | undefined;
  /** True if the `toJSON` of this prototype is the library's, and so no choice of the error's owner. */
  providesJson(link: unknown, prototype: unknown): true | undefined;
  /** The structured data of this link alone. */
  info(link: unknown): unknown;
  /** The errors that this one stands for. */
  members(link: unknown): unknown;
  /** The stack, where reading `stack` would cost too much. */
  stack(link: unknown): string | undefined;
  /** The `code`, where reading it would change the error. */
  code(link: unknown): unknown;
  /** True for an own property in which the library keeps a link, a text or info. */
  isBookkeeping(link: unknown, key: string): true | undefined;
}
