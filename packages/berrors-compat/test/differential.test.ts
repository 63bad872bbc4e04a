import { differential } from '../../../test/kit';
import { cases } from './cases';
import { generators } from './generated';

differential({ original: 'berrors', shim: 'berrors-compat', cases, generators });

differential({
  original: 'berrors/helpers',
  shim: 'berrors-compat/helpers',
  cases: { 'the exports': (helpers) => helpers },
});
