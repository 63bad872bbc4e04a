// Says which imports stay because of code outside the paths, and what clears the way.
import { shownPath } from '../../../project/files';
import { quoteForShell } from '../../../text/escape';
import type { Cure, Holder } from '../../analyse/holders/holder';
import type { Import } from '../../analyse/uses/use';
import { lineFinder } from '../../read/lines';
import type { ProjectFiles } from '../../read/project-files';
import { leave } from '../../read/remark-on';
import { Obstacle } from '../../read/remarks';
import type { Goal } from '../../read/goal';

/** How the reason starts, for each import that is held. */
export const IS_HELD = 'its errors stay as they are';

interface Advised extends Goal {
  areReadersDone?: boolean;
}

export function listHeld(project: ProjectFiles, held: Map<Import, Holder[]>, goal: Advised): void {
  const lineOf = lineFinder();
  for (const holder of new Set([...held.values()].flat())) listHolder(project, holder, goal);
  for (const [origin, holders] of held) {
    // One for each cure, so that following the report once is enough.
    const firsts = holders.filter((one) => one === holders.find(({ cure }) => cure === one.cure));
    for (const { place, what, cure } of firsts) {
      const line = lineOf(place);
      const reason = `${IS_HELD}, since ${shownPath(place.path)}:${line} ${what}`;
      leave(origin.specifier, new Obstacle(reason, adviceFor(project, cure, goal)));
    }
  }
}

export function listHolder(
  project: ProjectFiles,
  { place, what, cure }: Omit<Holder, 'holds'>,
  goal: Advised,
): void {
  const isOutside = !project.isSelected(place.path) && !what.includes('outside');
  const reason = `it ${what}${isOutside ? ', and is outside the paths that were given' : ''}`;
  const obstacle = new Obstacle(reason, adviceFor(project, cure, goal));
  project.remarks.left.push({ ...obstacle, place });
}

function adviceFor({ root }: ProjectFiles, cure: Cure, { to, areReadersDone }: Advised): string {
  const everything = shownPath(root) ? ` ${quoteForShell(shownPath(root))}` : '';
  const readersFirst = (target: string): string =>
    `"causeway migrate${everything} --to ${target} --readers-only --write"`;
  return {
    readers:
      to === 'plain'
        ? `Run ${readersFirst(to)}. It changes no error, but its guards then accept any error that has a cause. Then run this again.`
        : `Run ${readersFirst('native')}, which changes no error. Then run this again.`,
    types:
      "To TypeScript, the errors of two entries don't fit each other. Give that value the type `Error`, or name the files of both in one run.",
    mend: 'Mend the other sites that are listed, and run migrate again.',
    together: 'Name these files in one run.',
    'by-native': `Go by /native first: ${areReadersDone ? '' : `run ${readersFirst('native')}, and `}move files with --to native in any order. Then run --to ${to} on the whole project.`,
    'by-hand':
      'Change that line so that it takes both a method and a property, and run this again.',
  }[cure];
}
