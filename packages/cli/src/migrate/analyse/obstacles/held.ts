// Which sites could be plain, and stay because some code would notice.
import type { Codebase } from '../../read/codebase';
import { placeOf } from '../../read/remark-on';
import { Obstacle } from '../../read/remarks';
import type { Blocker } from './blockers';
import { reachFinder } from './reach';
import type { Site } from './to-plain';

const COMPARES =
  /\b(?:to(?:Strict)?Equal|toMatchObject|toHaveBeenCalledWith|deep(?:Strict)?Equal|deep\.equal|eql)\(/;

export interface Holding {
  /** The sites that only blockers keep from being plain, by blocker. */
  held: Map<Blocker, Site[]>;
  plain: Site[];
  /** Sites in tests that compare errors, where the errors in reach are of two classes now. */
  compared: Site[];
}

/** With `keepsOneClass`, such a test is a blocker too. */
export function decide(
  codebase: Codebase,
  sites: Site[],
  blockers: Blocker[],
  keepsOneClass: boolean,
): Holding {
  const reachOf = reachFinder(codebase);
  const inReach = (path: string): Site[] => {
    const reaches = reachOf(path);
    return sites.filter(({ use }) => reaches(use.source.path));
  };
  const convertible = new Set(sites.filter(({ plain }) => !(plain instanceof Obstacle)));
  const plain = new Set(convertible);
  const held = new Map<Blocker, Site[]>();
  const hold = (blocker: Blocker): void => {
    const kept = inReach(blocker.place.path).filter(
      (site) => convertible.has(site) && blocker.classes.includes(site.className),
    );
    held.set(blocker, kept);
    kept.forEach((site) => plain.delete(site));
  };
  blockers.forEach(hold);

  const inTests = sites.filter(({ use }) => COMPARES.test(use.source.text));
  const isMixed = ({ use }: Site): boolean =>
    new Set(inReach(use.source.path).map((site) => plain.has(site))).size > 1;
  // Holding the errors of one test can mix those of another.
  let site = keepsOneClass ? inTests.find(isMixed) : undefined;
  while (site) {
    const what = 'makes an error to compare with';
    hold({ place: placeOf(site.use.path), what, classes: ['VError', 'WError'] });
    site = inTests.find(isMixed);
  }
  return { held, plain: [...plain], compared: inTests.filter(isMixed) };
}
