// The same API. Its errors are real, and the reason is their `cause`.
import Cannot = require('./index.js');

export = Cannot;
