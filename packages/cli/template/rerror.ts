// The module that `causeway migrate --from rerror --to local` writes.
// #start
function headlineOf({ name, message }: Error): string {
  return message ? `${name}: ${message}` : name;
}

/**
 * It goes by shape, since `instanceof` fails on an error from another realm, as
 * under Jest.
 */
function isError(value: unknown): value is Error & { cause?: unknown } {
  return typeof value === 'object' && value !== null && 'message' in value;
}

interface Options {
  name: string;
  message?: string | undefined;
  // #if nativeTypes
  // | cause?: unknown;
  // #else
  cause?: Error | undefined;
  // #end
}

interface Json {
  name: string;
  message: string;
  why: string;
  stacks: string;
}

/**
 * @example
 * new RError({ name: 'SAVE_FAILED', message: 'could not save', cause: error });
 * new RError('SAVE_FAILED');
 */
class RError extends Error {
  declare stack: string;

  declare cause?: Error;

  constructor(nameOrOptions: string | Options) {
    const options: Options =
      typeof nameOrOptions === 'string'
        ? { name: nameOrOptions }
        : nameOrOptions;
    super(options.message);
    // #if isEs5
    // Compiled to ES5, `super()` gives a plain Error.
    Object.setPrototypeOf(this, new.target.prototype);
    // #end
    this.name = options.name;
    if (options.cause) {
      // Like a standard `cause`, it is not enumerable.
      const property = {
        value: options.cause,
        writable: true,
        configurable: true,
      };
      Object.defineProperty(this, 'cause', property);
    }
  }

  /**
   * This error, its cause, and so on. It stops if the chain leads back to
   * itself.
   */
  get chain(): Error[] {
    const chain: Error[] = [this];
    let link: unknown = this.cause;
    while (isError(link) && !chain.includes(link)) {
      chain.push(link);
      link = link.cause;
    }

    return chain;
  }

  /** Such as 'SAVE_FAILED: could not save <- Error: disk full'. */
  get why(): string {
    return this.chain.map((link) => headlineOf(link)).join(' <- ');
  }

  get stacks(): string {
    return this.chain.map((link) => link.stack).join('\n<- ');
  }

  /** Whether an error of the chain, this one included, has the name. */
  hasCause(name: string): boolean {
    return this.chain.some((link) => link.name === name);
  }

  toJSON(): Json {
    const { name, message, why, stacks } = this;
    return { name, message, why, stacks };
  }
}

// #if isEsModule
export default RError;
// #else
// | module.exports = RError;
// #end
