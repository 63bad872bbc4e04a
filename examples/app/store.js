'use strict';

const fs = require('fs');
const jsprim = require('jsprim');
const VError = require('verror');

const SCHEMA = {
  type: 'object',
  properties: { name: { type: 'string', required: true }, count: { type: 'integer', minimum: 0 } },
};

function parseItem(id, text) {
  const item = JSON.parse(text);
  const problem = jsprim.validateJsonObject(SCHEMA, item);
  if (problem)
    throw new VError({ cause: problem, name: 'InvalidItem', info: { id } }, 'check item');
  return item;
}

exports.loadItem = function loadItem(id, callback) {
  const file = `items/${id}.json`;
  fs.readFile(file, 'utf8', (err, text) => {
    if (err) return callback(new VError(err, 'read "%s"', file));
    let item;
    try {
      item = parseItem(id, text);
    } catch (problem) {
      return callback(new VError(problem, 'load "%s"', file));
    }
    callback(null, item);
  });
};
