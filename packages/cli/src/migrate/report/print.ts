import { color, plural, print, printDiff } from '../../terminal';
import { REASONS } from '../read/review-kinds';
import { IS_HELD } from '../rewrite/imports/held';
import type { Result } from './result';

const LINES_OF_A_KIND = 5;

export function printResult(result: Result): void {
  const { modules, changed, left, review, skipped, written } = result;
  const notes = [...result.notes];
  // The first note says where the new modules go, which the reader needs before the diff.
  if (modules.length > 0) print(`${notes.shift()}\n`);
  if (!written) changed.forEach(({ diff }) => printDiff(diff));
  else if (changed.length > 0) print(['Wrote:', ...changed.map(({ file }) => file)].join('\n  '));
  if (changed.length > 0) print();

  // Each reason is said once, above its places. Advice stands below the sites that take it.
  const checks = [...new Set(review.map(({ kind }) => kind))].flatMap((kind) => [
    `  ${color.yellow(REASONS[kind])}`,
    ...someOf(
      review.filter((item) => item.kind === kind),
      '    ',
    ),
  ]);
  // The files that the user named come before the code that holds them.
  const isHeld = ({ reason }: { reason: string }): number => Number(reason.startsWith(IS_HELD));
  const namedFirst = left.toSorted((a, b) => isHeld(b) - isHeld(a));
  const sites = [...new Set(left.map(({ advice }) => advice))].flatMap((advice) => [
    ...someOf(namedFirst.filter((site) => site.advice === advice)),
    `    ${color.yellow(advice)}`,
  ]);
  printSection('Left as it is:', sites);
  printSection('Skipped:', someOf(skipped));
  printSection(
    written || changed.length === 0
      ? 'Check these:'
      : 'Check these, as they would be after --write:',
    checks,
  );
  printSummary({ ...result, notes });
}

function printSection(title: string, lines: string[]): void {
  if (lines.length > 0) print([title, ...lines, ''].join('\n'));
}

function someOf(
  items: { file: string; line?: number; what?: string; reason?: string }[],
  indent = '  ',
): string[] {
  const lines = items
    .slice(0, LINES_OF_A_KIND)
    .map(
      ({ file, line, what, reason }) =>
        `${indent}${color.bold(line ? `${file}:${line}` : file)}  ${what ?? reason}`,
    );
  const more = items.length - lines.length;
  return more > 0 ? [...lines, color.dim(`${indent}and ${more} more, which --json lists`)] : lines;
}

function printSummary({ target, written, filesRead, changed, sites, notes }: Result): void {
  const places = [
    ...(target === 'plain' ? [`${sites.plain} plain`] : []),
    ...(sites.local > 0 || target === 'local' ? [`${sites.local} on the local class`] : []),
    ...(sites.native > 0 || target !== 'local' ? [`${sites.native} on /native`] : []),
    `${sites.legacy} ${target === 'local' ? 'left as before' : 'on the default entry'}`,
  ];
  const when = written || changed.length === 0 ? '' : 'After --write, ';
  print(`${when}${plural(sites.total, 'construction site')}: ${places.join(', ')}.`);
  const files = plural(changed.length, 'file');
  if (changed.length === 0) print(`Nothing to change in ${plural(filesRead, 'file')}.`);
  else print(written ? `Changed ${files}.` : `Would change ${files}. Add --write to apply.`);
  for (const note of notes) print(`${color.yellow('Note:')} ${note}`);
}
