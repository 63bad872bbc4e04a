import { isObject, keepName, type Fields } from '@causeway/core/internal';
import { assertThat } from '../assert';
import { fillMessage } from './message';
import type { Link } from './shapes';
import { getTypeName } from './type-name';

/** One object for all errors that are made without info, as in the original. */
export const NO_INFO = {};

export function assertMessageAndInfo(message: unknown, info: unknown): void {
  assertThat(typeof message === 'string', "typeof message === 'string'");
  assertThat(isObject(info), "info !== null && typeof info === 'object'");
}

export function assertTemplate(template: unknown): void {
  assertThat(typeof template === 'string', "typeof messageTmpl === 'string'");
}

export class StructuredError extends Error {
  type: string;
  __info: Fields;

  constructor(message: string, info: Fields) {
    super(message);
    assertMessageAndInfo(message, info);
    this.name = this.constructor.name;
    this.type = getTypeName(this.name);
    this.__info = info;
  }

  info(): Fields {
    return { ...this.__info };
  }

  toJSON(): Fields {
    const { message, stack, type, name } = this;
    return { ...this.__info, message, stack, type, name };
  }

  static get type(): string {
    return getTypeName(this.name);
  }

  static getInfo(error: Link | undefined): Fields {
    if (!error) return {};
    return typeof error.info === 'function' ? error.info() : { ...error };
  }

  static create(template: string, info?: Fields): StructuredError {
    assertTemplate(template);
    const valueOf = (name: string): unknown =>
      name in (info as Fields) ? (info as Fields)[name] : '';
    return new this(info ? fillMessage(template, valueOf) : template, info || NO_INFO);
  }
}

keepName(StructuredError, 'StructuredError');
