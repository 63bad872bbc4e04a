import { color, plural, print, printDiff } from '../../terminal';
import { REASONS } from './reasons';
import type { Result } from './result';

const LINES_OF_A_KIND = 5;

export function printResult(result: Result): void {
  const { changed, left, review, skipped, written } = result;
  if (!written) changed.forEach(({ diff }) => printDiff(diff));
  else if (changed.length > 0) print(['Wrote:', ...changed.map(({ file }) => file)].join('\n  '));
  if (changed.length > 0) print();

  printReview(review);
  printLeft(left);
  if (skipped.length > 0) {
    print('Skipped:');
    printSome(
      '  ',
      skipped.map(({ file, reason }) => [file, reason]),
    );
    print();
  }
  printSummary(result);
}

/** Sites that take the same advice stand together, with that advice below them. */
function printLeft(left: Result['left']): void {
  if (left.length === 0) return;
  print('Left as it is:');
  for (const advice of new Set(left.map((site) => site.advice))) {
    const group = left.filter((site) => site.advice === advice);
    printSome(
      '  ',
      group.map(({ file, line, reason }) => [`${file}:${line}`, reason]),
    );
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
    printSome(
      '    ',
      group.map(({ file, line, what }) => [`${file}:${line}`, what]),
    );
  }
  print();
}

function printSome(indent: string, items: [place: string, text: string][]): void {
  for (const [place, text] of items.slice(0, LINES_OF_A_KIND))
    print(`${indent}${color.bold(place)}  ${text}`);
  const more = items.length - LINES_OF_A_KIND;
  if (more > 0) print(color.dim(`${indent}and ${more} more, which --json lists`));
}

function printSummary({ target, written, filesRead, changed, sites, notes }: Result): void {
  const places = [
    ...(target === 'plain' ? [`${sites.plain} plain`] : []),
    ...(sites.local > 0 || target === 'local' ? [`${sites.local} on the local class`] : []),
    ...(sites.native > 0 || target !== 'local' ? [`${sites.native} on /native`] : []),
    `${sites.legacy} on the default entry`,
  ];
  print(`${plural(sites.total, 'construction site')}: ${places.join(', ')}.`);
  const files = plural(changed.length, 'file');
  if (changed.length === 0) print(`Nothing to change in ${plural(filesRead, 'file')}.`);
  else print(written ? `Changed ${files}.` : `Would change ${files}. Add --write to apply.`);
  for (const note of notes) print(`${color.yellow('Note:')} ${note}`);
}
