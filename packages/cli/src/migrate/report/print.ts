import { color, plural, print, printDiff } from '../../terminal';
import type { Result } from './result';

export function printResult({
  target,
  written,
  filesRead,
  changed,
  sites,
  left,
  skipped,
  notes,
}: Result): void {
  for (const { diff } of changed) printDiff(diff);
  if (changed.length > 0) print();

  printList(
    'Left as it is',
    left,
    ({ file, line, reason, advice }) =>
      `${color.bold(`${file}:${line}`)}  ${reason}\n    ${color.dim(advice)}`,
  );
  printList('Skipped', skipped, ({ file, reason }) => `${color.bold(file)}  ${reason}`);

  const places = [
    `${sites.plain} plain`,
    `${sites.native} on /native`,
    `${sites.legacy} on the default entry`,
  ];
  print(
    `${plural(sites.total, 'construction site')}: ${places.slice(target === 'plain' ? 0 : 1).join(', ')}.`,
  );
  const files = `${changed.length} of ${plural(filesRead, 'file')}`;
  if (changed.length === 0) print(`Nothing to change in ${plural(filesRead, 'file')}.`);
  else print(written ? `Changed ${files}.` : `Would change ${files}. Add --write to apply.`);
  for (const note of notes) print(`${color.yellow('Note:')} ${note}`);
}

function printList<Item>(title: string, items: Item[], describe: (item: Item) => string): void {
  if (items.length === 0) return;
  print(`${title}:`);
  for (const item of items) print(`  ${describe(item)}`);
  print();
}
