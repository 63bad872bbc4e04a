import { color, plural, print, printDiff } from '../../terminal';
import { REASONS } from './reasons';
import type { Result } from './result';

const PLACES_SHOWN = 10;

export function printResult(result: Result): void {
  const { changed, left, review, skipped } = result;
  for (const { diff } of changed) printDiff(diff);
  if (changed.length > 0) print();

  printGroups(
    'Left as it is',
    left.map(({ advice, reason, ...place }) => ({ ...place, heading: advice, what: reason })),
    Infinity,
  );
  printGroups(
    'Check these',
    review.map(({ kind, ...item }) => ({ ...item, heading: REASONS[kind] })),
    PLACES_SHOWN,
  );
  if (skipped.length > 0) {
    print('Skipped:');
    for (const { file, reason } of skipped) print(`  ${color.bold(file)}  ${reason}`);
    print();
  }
  printSummary(result);
}

/** Each heading is said once, with its places under it. */
function printGroups(
  title: string,
  items: { heading: string; file: string; line: number; what: string }[],
  limit: number,
): void {
  if (items.length === 0) return;
  print(`${title}:`);
  for (const heading of new Set(items.map((item) => item.heading))) {
    const group = items.filter((item) => item.heading === heading);
    print(`  ${color.yellow(heading)}`);
    for (const { file, line, what } of group.slice(0, limit))
      print(`    ${color.bold(`${file}:${line}`)}  ${what}`);
    if (group.length > limit)
      print(color.dim(`    and ${group.length - limit} more, which --json lists`));
  }
  print();
}

function printSummary({ target, written, filesRead, changed, sites, notes }: Result): void {
  const places = [
    ...(target === 'plain' ? [`${sites.plain} plain`] : []),
    ...(sites.local > 0 ? [`${sites.local} on the local class`] : []),
    `${sites.native} on /native`,
    `${sites.legacy} on the default entry`,
  ];
  print(`${plural(sites.total, 'construction site')}: ${places.join(', ')}.`);
  const files = plural(changed.length, 'file');
  if (changed.length === 0) print(`Nothing to change in ${plural(filesRead, 'file')}.`);
  else
    print(
      written
        ? `Changed ${files}, of ${filesRead} read.`
        : `Would change ${files}, of ${filesRead} read. Add --write to apply.`,
    );
  for (const note of notes) print(`${color.yellow('Note:')} ${note}`);
}
