import type { Fields } from '@causeway/core/internal';
import { findCauseByName, fullStack } from './v10/helpers';
import { MultiError } from './v10/multi-error';
import { StructuredError } from './v10/structured-error';
import { getTypeName } from './v10/type-name';
import { WrappedError } from './v10/wrapped-error';

function getInfo(error: Error | undefined): Fields {
  return StructuredError.getInfo(error);
}

function wrapf(template: string, cause: Error, info?: Fields): WrappedError {
  return WrappedError.wrap(template, cause, info);
}

function errorf(template: string, info?: Fields): StructuredError {
  return StructuredError.create(template, info);
}

export default {
  SError: StructuredError,
  WError: WrappedError,
  MultiError,
  findCauseByName,
  fullStack,
  getInfo,
  wrapf,
  errorf,
  getTypeName,
};
