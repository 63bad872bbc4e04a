import { differential } from '../../../test/kit';
import { cases } from './cases';
import { generators } from './generated';

differential({ original: 'error', shim: 'error-compat', cases, generators });
