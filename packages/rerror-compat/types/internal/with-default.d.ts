import RError = require('../index.js');

export = RError;
