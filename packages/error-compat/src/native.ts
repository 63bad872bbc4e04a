import { findInChain, type Fields } from '@causeway/core/internal';
import { fullStack, MultiError, StructuredError, WrappedError } from './native/classes';
import Legacy from './index';

export default {
  SError: StructuredError,
  WError: WrappedError,
  MultiError,
  findCauseByName: findInChain,
  fullStack,
  getInfo: (error: unknown): Fields => StructuredError.getInfo(error),
  wrapf: (template: string, cause: unknown, info?: Fields): Error =>
    WrappedError.wrap(template, cause, info),
  errorf: (template: string, info?: Fields): Error => StructuredError.create(template, info),
  getTypeName: Legacy.getTypeName,
} satisfies Record<keyof typeof Legacy, unknown>;
