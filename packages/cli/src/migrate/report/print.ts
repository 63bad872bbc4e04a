import { color, plural, print, printDiff } from '../../terminal';
import { REASONS } from './reasons';
import type { Result } from './result';

const PLACES_SHOWN = 10;

export function printResult(result: Result): void {
  const { changed, left, review, skipped } = result;
  for (const { diff } of changed) printDiff(diff);
  if (changed.length > 0) print();

  printLeft(left);
  printReview(review);
  if (skipped.length > 0) {
    print('Skipped:');
    for (const { file, reason } of skipped) print(`  ${color.bold(file)}  ${reason}`);
    print();
  }
  printSummary(result);
}

/** Sites that take the same advice stand together, with that advice below them. */
function printLeft(left: Result['left']): void {
  if (left.length === 0) return;
  print('Left as it is:');
  for (const advice of new Set(left.map((site) => site.advice))) {
    for (const { file, line, reason } of left.filter((site) => site.advice === advice))
      print(`  ${color.bold(`${file}:${line}`)}  ${reason}`);
    print(`    ${color.yellow(advice)}`);
  }
  print();
}

/** Each reason is said once, with its places under it. */
function printReview(review: Result['review']): void {
  if (review.length === 0) return;
  print('Check these:');
  for (const kind of new Set(review.map((item) => item.kind))) {
    const group = review.filter((item) => item.kind === kind);
    print(`  ${color.yellow(REASONS[kind])}`);
    for (const { file, line, what } of group.slice(0, PLACES_SHOWN))
      print(`    ${color.bold(`${file}:${line}`)}  ${what}`);
    if (group.length > PLACES_SHOWN)
      print(color.dim(`    and ${group.length - PLACES_SHOWN} more, which --json lists`));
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
  else print(written ? `Changed ${files}.` : `Would change ${files}. Add --write to apply.`);
  for (const note of notes) print(`${color.yellow('Note:')} ${note}`);
}
