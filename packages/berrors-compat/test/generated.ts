import fc from 'fast-check';
import { fields, make, makeFields, textFrom, values, words } from '../../../test/kit/values';
import { callable, readAll } from './cases';

const options = fields('message', 'statusCode', 'errorCode', 'data', 'cause');
const link = fc.tuple(fc.constantFrom('BError', 'native', 'callable'), words);

export const generators = {
  'messages and options': {
    runs: 1500,
    inputs: fc.tuple(fc.constantFrom('Error', 'NotFound', 500), values, options),
    run: ({ BErrors }, [key, first, given]) => [
      new BErrors[key](make(first), makeFields(given)),
      new BErrors[key](makeFields(given)),
    ],
  },
  subclasses: {
    runs: 700,
    inputs: fc.tuple(
      textFrom('A', 'b', 'Error', 'Error', '2', 'ß'),
      fc.array(values, { maxLength: 3 }),
    ),
    run: ({ BError }, [name, rest]) => BError.subclass(`${name}Error`, ...rest.map(make)),
  },
  'chains and loops': {
    runs: 1000,
    inputs: fc.tuple(values, fc.array(link, { maxLength: 6 }), fc.option(fc.nat(5))),
    run: (berrors, [root, specs, loopTo]) => {
      const links = [make(root)];
      for (const [kind, text] of specs) {
        const cause = links.at(-1);
        const Class = kind === 'native' ? TypeError : berrors.BError;
        links.push(kind === 'callable' ? callable(cause) : new Class(text, { cause }));
      }
      if (links[1] && links[loopTo]) links[1].cause = links[loopTo];
      return readAll(berrors, links.at(-1));
    },
  },
};
