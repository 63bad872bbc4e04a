import { joinStacks, listLinks } from '@causeway/core/internal';
import type { VErrorState } from './state';

export function headline(error: Error): string {
  const { constructor } = error;
  const name =
    // eslint-disable-next-line no-prototype-builtins -- as verror asks it
    (error.hasOwnProperty('name') && error.name) || constructor.name || constructor.prototype.name;
  return error.message ? name + ': ' + error.message : name;
}

/** A WError hides its cause from `message`, but shows it here. `toString` is WError's own. */
export function headlineWithCauses(error: VErrorState, toString: () => string): string {
  const printsAsWError = (link: Error): boolean => link === error || link.toString === toString;
  const links = listLinks<Partial<VErrorState> & Error>(error, (link) =>
    printsAsWError(link) && link.jse_cause && link.jse_cause.message ? link.jse_cause : null,
  );
  return joinStacks(links, '; caused by ', (link) =>
    printsAsWError(link) ? headline(link) : link.toString(),
  );
}
