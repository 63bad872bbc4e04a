import { differential } from '../../../test/kit';
import { cases } from './cases';
import { generators } from './generated';

differential({ original: 'cannot/index.js', shim: 'cannot-compat', cases, generators });
