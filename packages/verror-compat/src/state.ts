/** What a VError holds. Programs read and write these fields, so their names are verror's. */
export interface VErrorState extends Error {
  jse_shortmsg: string;
  jse_cause?: Error;
  jse_info: object;
}

export interface MultiErrorState extends VErrorState {
  ase_errors: Error[];
}

export interface Options {
  name?: string;
  cause?: unknown;
  info?: unknown;
  strict?: unknown;
  skipCauseMessage?: unknown;
  constructorOpt?: unknown;
}

/** How the constructors differ. */
export interface Variant {
  strict: boolean;
  skipCauseMessage: boolean;
}
