import { createHttpErrors } from './http-errors';
import { reexport } from './reexport';
import berrors from './index';

// The HTTP classes are its own, since their codes differ. BError is shared.
export default reexport(berrors, { BErrors: createHttpErrors(berrors.BError, '') });
