// The texts are read from lib/constants each time, because programs can change them there.
import { format, joinStacks, stringify } from '@causeway/core/internal';
import constants from './lib/constants';

type Stack = string | undefined;

const DEFAULT_TEMPLATE = constants.templates.AppendToTemplate;

export function withDebugParams(stack: Stack, params: unknown): Stack {
  if (!params) return stack;
  const json = stringify(params, (value) => (value === undefined ? 'undefined' : value), 2);
  return format(constants.templates.StackDebugParamsTemplate, stack, constants.DebugPrefix, json);
}

export function withEarlierStack(stack: Stack, earlier: Stack): Stack {
  const template = constants.templates.AppendToTemplate;
  const delimiter = constants.StackTraceDelimiter;
  // A template of the program's own may put the three texts anywhere.
  if (template !== DEFAULT_TEMPLATE) return format(template, stack, delimiter, earlier);
  return joinStacks([stack, earlier], `\n\n${asText(delimiter)}\n\n`, asText);
}

function asText(value: unknown): string {
  return typeof value === 'string' ? value : format('%s', value);
}
