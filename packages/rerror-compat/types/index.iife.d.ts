// The global that the script-tag build defines.
declare const RError: typeof import('./index.js');
