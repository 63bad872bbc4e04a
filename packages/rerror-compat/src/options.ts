export interface Options {
  name: string;
  message?: string;
  cause?: unknown;
}

/** What rerror has against these options, their cause aside. */
export function problemWith(options: Options): string | undefined {
  if (typeof options !== 'object') return 'expected required options parameter of type object';
  if (typeof options.name !== 'string') return 'expected required option name of type string';
  if (options.message !== undefined && typeof options.message !== 'string') {
    return 'expected optional option message to be either undefined or of type string';
  }
  return undefined;
}
