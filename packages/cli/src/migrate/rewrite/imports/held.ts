// Says which imports stay because of code outside the paths, and what clears the way.
import { shownPath } from '../../../project/files';
import { quoteForShell } from '../../../text/escape';
import type { Cure, Holder } from '../../analyse/obstacles/holders';
import type { Import } from '../../analyse/uses/use';
import type { ProjectFiles } from '../../read/project-files';
import { leave } from '../../read/remark-on';
import { Obstacle } from '../../read/remarks';
import type { Goal } from '../goal';

export function listHeld(project: ProjectFiles, held: Map<Import, Holder[]>, goal: Goal): void {
  for (const holder of new Set([...held.values()].flat())) listHolder(project, holder, goal);
  for (const [origin, holders] of held) {
    // One for each cure, so that following the report once is enough.
    const firsts = holders.filter((one) => one === holders.find(({ cure }) => cure === one.cure));
    for (const { place, what, cure } of firsts) {
      const line = place.text.slice(0, place.offset).split('\n').length;
      const reason = `its errors stay as they are, since ${shownPath(place.path)}:${line} ${what}`;
      leave(origin.specifier, new Obstacle(reason, adviceFor(project, cure, goal)));
    }
  }
}

export function listHolder(
  project: ProjectFiles,
  { place, what, cure }: Omit<Holder, 'holds'>,
  goal: Goal,
): void {
  const where = project.isSelected(place.path)
    ? 'has to stay'
    : 'is outside the paths that were given';
  const obstacle = new Obstacle(`it ${what}, and ${where}`, adviceFor(project, cure, goal));
  project.remarks.left.push({ ...obstacle, place });
}

function adviceFor({ root }: ProjectFiles, cure: Cure, { to }: Goal): string {
  const everything = shownPath(root) ? ` ${quoteForShell(shownPath(root))}` : '';
  const readersFirst = (target: string): string =>
    `"causeway migrate${everything} --to ${target} --readers-only --write"`;
  return {
    readers: `Run ${readersFirst(to === 'plain' ? to : 'native')}, which changes no error. Then run this again.`,
    mend: 'Mend the other sites that are listed, and run migrate again.',
    together: 'Name these files in one run.',
    'by-native': `Go by /native first: run ${readersFirst('native')}, and move files with --to native in any order. Then run --to ${to} on the whole project.`,
    'by-hand':
      'Change that line so that it takes both a method and a property, and run this again.',
  }[cure];
}
