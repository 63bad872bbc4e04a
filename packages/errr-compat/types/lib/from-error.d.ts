import Builder = require('./base.js');

declare class FromError<Base extends Error = Error> extends Builder<object, Base> {
  constructor(error: Base);
  constructor(error: unknown);
}

export = FromError;
