// The same API. Its errors are real, and the parent is their `cause`.
import zerr = require('./index.js');

export = zerr;
