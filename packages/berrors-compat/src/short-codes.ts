import { createHttpErrors } from './http-errors';
import { reexport } from './reexport';
import berrors = require('./index');

// The HTTP classes are its own, since their codes differ. BError is shared.
export = reexport({ ...berrors, BErrors: createHttpErrors(berrors.BError, '') });
