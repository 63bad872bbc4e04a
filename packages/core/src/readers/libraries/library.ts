/** What `shortMessage` needs beside the link. */
export interface Comparison {
  /** The message of the cause. */
  quoted(): string;
  /** Whether the walk can afford to read this text. Asking counts it as read. */
  mayRead(text: string): boolean;
}

/**
 * The questions that the readers can ask of a library about one link of a chain. Each file in this folder
 * answers those that apply to its library. An answer never throws, and is `undefined` if the link or the
 * key is not that library's.
 */
export interface Library {
  /** The cause, where it is not in `cause`. */
  cause(link: unknown): unknown;
  /** The message without the part that quotes the cause, or `false` if that part and the cause now differ. */
  shortMessage(link: unknown, comparison: Comparison): string | false | undefined;
  /** True for an own property that has a copy of a message from before an edit. */
  isStaleText(link: unknown, key: string): true | undefined;
  /** The fields that lead to other links, and that are enumerable on the default entry, if not on /native. */
  listedLinks(link: unknown): object | undefined;
  /** True if the `toJSON` of this prototype is the library's, and not one that a program wrote. */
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
