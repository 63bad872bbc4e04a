import { keepName } from '@causeway/core/internal';
import type { BuiltError } from '../state';
import Builder from './base';

class FromError extends Builder {
  _error_: BuiltError;

  constructor(error: BuiltError) {
    super(error);
    this._error_ = error;
  }

  override _build_(): BuiltError {
    return super._build_(this._error_);
  }
}

keepName(FromError, 'FromError');

export default FromError;
