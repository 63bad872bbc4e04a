import { format, keepName } from '@causeway/core/internal';
import type { BuiltError } from '../state';
import Builder from './base';

class FromMessage extends Builder {
  _message_: string;

  constructor(message: string | undefined, params: unknown) {
    super(undefined);
    const text = params === undefined ? message : format(...[message as unknown].concat(params));
    this._message_ = text || '';
  }

  override _build_(): BuiltError {
    return super._build_(new Error(this._message_) as BuiltError);
  }
}

keepName(FromMessage, 'FromMessage');

export default FromMessage;
