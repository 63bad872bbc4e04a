import { differential } from '../../../test/kit';
import { cases } from './cases';
import { generators } from './generated';

differential({ original: 'zerr', shim: 'zerr-compat', cases, generators });
