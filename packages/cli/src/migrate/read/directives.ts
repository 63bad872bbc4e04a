import { findDirective } from '@causeway/core/internal';

/** Searches a whole file for a printf directive, such as `%j` or `%5j` for the conversion 'j'. */
function searchFor(conversion: string): Pick<RegExp, 'test'> {
  return {
    test(text) {
      let found = findDirective(text, 0);
      while (found) {
        // verror refuses a space as a flag, so `i % j` is arithmetic.
        if (found.conversion === conversion && !found.flags.includes(' ')) return true;
        found = findDirective(text, found.index + 1);
      }
      return false;
    },
  };
}

export const PERCENT_J = searchFor('j');
export const PERCENT_R = searchFor('r');
