import Builder = require('./base.js');

declare class FromMessage extends Builder {
  constructor(message?: unknown, templateParams?: unknown);
}

export = FromMessage;
