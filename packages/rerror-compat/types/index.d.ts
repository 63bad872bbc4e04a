/**
 * An error with a name and a chain of causes. It is not an `instanceof Error`.
 *
 * @example
 * throw new RError({ name: 'SAVE_FAILED', message: 'Could not save', cause: err });
 */
declare class RError {
  constructor(nameOrOptions: string | RError.Options);

  name: string;
  message: string;
  cause?: RError | Error;
  /** This error and its causes, outermost first. */
  chain: (RError | Error)[];
  get stack(): string;
  /** The names and messages of the chain, joined by ' <- '. */
  get why(): string;
  /** The stacks of the chain. */
  get stacks(): string;
  /** Whether a link of the chain, this error included, has the name. */
  hasCause(name: string): boolean;
  toJSON(): { name: string; message: string; why: string; stacks: string };
  toString(): string;
}

declare namespace RError {
  /** As in the original, the types have a default export that only bundlers give. */
  export { RError as default };

  export interface Options {
    name: string;
    message?: string | undefined;
    cause?: RError | Error | undefined;
  }
}

export = RError;
