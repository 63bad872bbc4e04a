import { isError, keepName, type Fields } from '@causeway/core/internal';
import { assertIsList, assertMembers, assertThat } from '../assert';
import { multiErrorMessage } from './message';
import { nestedJsonOfAny } from './plain-error';
import { getTypeName } from './type-name';

export class MultiError extends Error {
  __errors: Error[];
  type: string;

  constructor(errors: Error[]) {
    assertMembers(errors);
    const [first] = errors as [Error];
    super(multiErrorMessage(errors.length, first.message));
    this.__errors = errors;
    this.name = this.constructor.name;
    this.type = getTypeName(this.name) + '--' + getTypeName(first.name);
  }

  errors(): Error[] {
    return this.__errors.slice();
  }

  toJSON(): Fields {
    const errors = this.__errors.map((member) => nestedJsonOfAny(member));
    return {
      message: this.message,
      stack: this.stack || '',
      type: this.type,
      name: this.name,
      errors,
    };
  }

  static errorFromList(errors: Error[]): Error | null {
    assertIsList(errors);
    if (errors.length === 0) return null;
    if (errors.length > 1) return new this(errors);
    assertThat(isError(errors[0]), 'isError(errors[0])');
    return errors[0] as Error;
  }
}

keepName(MultiError, 'MultiError');
