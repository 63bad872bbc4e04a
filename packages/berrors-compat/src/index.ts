import { BError } from './berror';
import { setErrorName } from './error-name';
import { createHttpErrors } from './http-errors';
import { reexport } from './reexport';
import {
  ensureCorrectClass,
  errorCustomClass,
  ponyfillCause,
  setNonEnumProp,
  validateError,
} from './custom-class';
import helpers from './helpers';

export default reexport(
  {
    setNonEnumProp,
    validateError,
    setErrorName,
    ponyfillCause,
    ensureCorrectClass,
    errorCustomClass,
    BError,
    BErrors: createHttpErrors(BError, '_error'),
  },
  helpers,
);
