import { findDirective } from '@causeway/core/internal';

/** Searches a whole file for a printf directive, such as `%j` or `%5j` for the conversion 'j'. */
function searchFor(conversion: string): Pick<RegExp, 'test'> {
  return {
    test(text) {
      for (let at = 0, found; (found = findDirective(text, at)); at = found.index + 1) {
        // verror refuses a space as a flag, so `i % j` is arithmetic.
        if (found.conversion === conversion && !found.flags.includes(' ')) return true;
      }
      return false;
    },
  };
}

export const PERCENT_J = searchFor('j');
export const PERCENT_R = searchFor('r');
