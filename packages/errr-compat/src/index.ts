import { keepName } from '@causeway/core/internal';
import type { BuiltError } from './state';
import FromError from './lib/from-error';
import FromMessage from './lib/from-message';

class Errr {
  static newError(message: string | undefined, templateParams: unknown): FromMessage {
    return new FromMessage(message, templateParams);
  }

  static fromError(err: BuiltError): FromError {
    return new FromError(err);
  }
}

export default keepName(Errr, 'Errr');
