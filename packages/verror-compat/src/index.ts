import {
  inherit,
  isError,
  keepName,
  trySet,
  trySetAll,
  walkUntilOverride,
} from '@causeway/core/internal';
import type Public from '../types/index';
import { MultiError, SError, VError, WError } from './constructors';
import { addHelpers } from './helpers';
import type { MultiErrorState, VErrorState } from './state';
import { headline, headlines } from './to-string';

const api = Object.assign(VError, {
  VError,
  SError,
  WError,
  MultiError,
}) as unknown as typeof Public;

inherit(keepName(VError, 'VError'), Error);
inherit(keepName(SError, 'SError'), VError);
inherit(keepName(WError, 'WError'), VError);
inherit(keepName(MultiError, 'MultiError'), VError);

addHelpers(api);

// Enumerable, and under verror's own function names, which `console.log` shows.
trySetAll(VError.prototype, {
  name: 'VError',
  toString: function ve_toString(this: Error): string {
    return headline(this);
  },
  cause: function ve_cause(this: Error): Error | undefined {
    return api.cause(this) || undefined;
  },
});

trySetAll(WError.prototype, {
  name: 'WError',
  toString: function we_toString(this: VErrorState): string {
    const run = walkUntilOverride<Partial<VErrorState> & Error>(
      this,
      ({ jse_cause: cause }) => (cause && cause.message ? cause : undefined),
      (link) => link.toString === we_toString,
    );
    return headlines(run, (cause) => cause.toString());
  },
  cause: function we_cause(this: VErrorState, replacement: unknown): Error | undefined {
    if (isError(replacement)) trySet(this, 'jse_cause', replacement);
    return this.jse_cause;
  },
});

trySetAll(MultiError.prototype, {
  name: 'MultiError',
  errors: function me_errors(this: MultiErrorState): Error[] {
    return this.ase_errors.slice();
  },
});

export default api;
