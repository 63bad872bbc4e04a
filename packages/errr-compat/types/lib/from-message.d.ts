import Builder = require('./base.js');

declare class FromMessage extends Builder {
  constructor(message?: string, templateParams?: unknown);
}

export = FromMessage;
