import { assignOwn, hasOwn, isError, keepName, type Fields } from '@causeway/core/internal';
import { assert } from './assert';
import { assertUnreserved, attachCause, describeFactory, type Definition } from './v7/definition';
import TypedError from './typed';

type Cause = Error & Fields;

function WrappedError(definition: Definition): (cause: Cause, fields?: Fields) => Error {
  assert(definition, 'WrappedError: must specify options');
  assert(definition.type, 'WrappedError: must specify type');
  assert(definition.message, 'WrappedError: must specify message');
  assertUnreserved(definition, 'WrappedError', [
    'cause',
    'fullType',
    'causeMessage',
    'origMessage',
  ]);

  const createTyped = TypedError(definition);

  function createError(cause: Cause, given?: Fields): Error {
    assert(cause, 'an error is required');
    assert(isError(cause), 'WrappedError: first argument must be an error');

    const fields: Fields = assignOwn({}, given);
    fields.origMessage = fields.causeMessage = defuse(cause.message);
    const taken = ['code', 'errno', 'syscall'].filter(
      (key) => hasOwn(cause, key) && !hasOwn(fields, key),
    );
    for (const key of taken) fields[key] = cause[key];
    const causeType = cause.fullType || cause.type || guessType(cause, taken);
    fields.fullType = definition.type + '~!~' + causeType;
    return attachCause(createTyped(fields), cause);
  }

  return describeFactory(keepName(createError, 'createError'), definition, definition.name);
}

// A message with no placeholder is handed on as it is, even a Buffer or a list.
function defuse(message: string): string {
  if (message.indexOf('{causeMessage}') < 0 && message.indexOf('{origMessage}') < 0) return message;
  return message
    .replace(/\{causeMessage\}/g, '$INVALID_CAUSE_MESSAGE_LITERAL')
    .replace(/\{origMessage\}/g, '$INVALID_ORIG_MESSAGE_LITERAL');
}

// A cause only counts as I/O when its `errno` or `syscall` was taken over, not given anew.
function guessType(cause: Cause, taken: string[]): string {
  if (taken.every((key) => key === 'code')) return 'error.wrapped-unknown';
  return 'error.wrapped-io.' + (cause.syscall || 'unknown') + '.' + (cause.errno || 'unknown');
}

export default keepName(WrappedError, 'WrappedError');
