import { differential } from '../../../test/kit';
import { cases } from './cases';
import { generators } from './generated';

differential({ original: 'errr', shim: 'errr-compat', cases, generators });

for (const path of ['errr', 'constants', 'base', 'from-error', 'from-message']) {
  const surface = { 'the exports': (library) => library };
  differential({ original: `errr/lib/${path}`, shim: `errr-compat/lib/${path}`, cases: surface });
}
