import { assignOwn, fillTemplate, hasOwn, keepName, type Fields } from '@causeway/core/internal';
import { assert } from './assert';
import { assertUnreserved, describeFactory, type Definition } from './v7/definition';

function TypedError(definition: Definition): (fields?: Fields) => Error {
  assert(definition, 'TypedError: must specify options');
  assert(definition.type, 'TypedError: must specify options.type');
  assert(definition.message, 'TypedError: must specify options.message');
  assertUnreserved(definition, 'TypedError', ['fullType']);

  const template = definition.message;
  const name = definition.name || nameFromType(definition.type);

  function createError(given?: Fields): Error {
    const error: Error & { type?: unknown } = new Error();
    const fields: Fields = assignOwn(assignOwn({}, definition), given);
    fields.fullType ||= fields.type;
    // `type` is the first key, and `name` the second, in whatever order the fields came.
    error.type = undefined;
    error.name = name;
    assignOwn(error, fields);
    error.message = fillMessage((given?.message as string) || template, fields);
    return error;
  }

  return describeFactory(keepName(createError, 'createError'), definition, name);
}

/** 'server.not-found' gives 'ServerNotFoundError'. */
function nameFromType(type: string): string {
  const name =
    type.replace(/[-._](\w|$)/g, (_, initial: string) => initial.toUpperCase()) + 'Error';
  return name.charAt(0).toUpperCase() + name.slice(1);
}

// Unlike version 10, a placeholder can't hold an underscore.
function fillMessage(template: string, fields: Fields): string {
  return fillTemplate(template, /\{([\dA-Za-z]+)\}/g, (key) =>
    hasOwn(fields, key) ? (fields[key] ?? '') : '',
  );
}

export default keepName(TypedError, 'TypedError');
