// Bundlers load the original's ES module, so there `require('rerror').default` is the class.
import { defineHidden } from '@causeway/core/internal';
import RError from '../index';

defineHidden(RError, 'default', RError);

export default RError;
