// The same API. The first error given to `appendTo` is the `cause`, and several are `errors` too.
import Errr = require('./index.js');

export = Errr;
