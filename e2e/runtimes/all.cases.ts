import { cases as berrors } from '../../packages/berrors-compat/test/cases';
import { cases as cannot } from '../../packages/cannot-compat/test/cases';
import { cases as error } from '../../packages/error-compat/test/cases';
import * as error7 from '../../packages/error-compat/test/v7.cases';
import { cases as errr } from '../../packages/errr-compat/test/cases';
import { cases as rerror } from '../../packages/rerror-compat/test/cases';
import { cases as verror } from '../../packages/verror-compat/test/cases';
import { cases as zerr } from '../../packages/zerr-compat/test/cases';
import { nativeCases } from './native.cases';

const defaults = { verror, rerror, zerr, errr, error, cannot, berrors };

/** The tables of every shim, by the specifier that loads what they are for. */
export const suites = {
  ...defaults,
  ...Object.fromEntries(Object.entries(error7).map(([path, cases]) => [`error/${path}`, cases])),
  ...Object.fromEntries(Object.keys(defaults).map((name) => [`${name}/native`, nativeCases(name)])),
};
