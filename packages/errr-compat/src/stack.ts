// The texts are read from lib/constants each time, because programs can change them there.
import { format, stringify } from '@causeway/core/internal';
import constants from './lib/constants';

type Stack = string | undefined;

export function withDebugParams(stack: Stack, params: unknown): Stack {
  if (!params) return stack;
  const json = stringify(params, (value) => (value === undefined ? 'undefined' : value), 2);
  return format(constants.templates.StackDebugParamsTemplate, stack, constants.DebugPrefix, json);
}

export function withEarlierStack(stack: Stack, earlier: Stack): Stack {
  return format(
    constants.templates.AppendToTemplate,
    stack,
    constants.StackTraceDelimiter,
    earlier,
  );
}
