// The same API, with codes such as 'not_found' in place of 'not_found_error'.
export * from './index.js';
