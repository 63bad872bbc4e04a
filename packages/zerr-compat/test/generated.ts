import fc from 'fast-check';
import { errors, make, mostly, textFrom, values } from '../../../test/kit/values';

const name = textFrom('Bad', 'Error', 'error', ' ');
const template = fc.option(textFrom('%', '%', 'a', ' ', '{', '}', '$&', '\n'), { nil: undefined });

export const generators = {
  'templates, arguments and parents': {
    runs: 2500,
    inputs: fc.tuple(
      name,
      mostly(template),
      fc.oneof(errors, values),
      fc.array(values, { maxLength: 3 }),
      fc.boolean(),
    ),
    run: (zerr, [className, text, first, rest, withNew]) => {
      const Class = zerr(className, make(text));
      const args = [first, ...rest].map(make);
      const inner = withNew ? new Class(...args) : Class(...args);
      return [inner, new Class(inner, 'outer')];
    },
  },
};
