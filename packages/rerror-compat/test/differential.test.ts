import { differential } from '../../../test/kit';
import { cases } from './cases';
import { generators } from './generated';

differential({ original: 'rerror', shim: 'rerror-compat', cases, generators });
