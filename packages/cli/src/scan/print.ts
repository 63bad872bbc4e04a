import { wayOff } from '../libraries';
import { color, plural, print } from '../terminal';
import { isMisapplied, isSwappable, type Finding } from './findings';

const PATHS_SHOWN = 8;

interface Context {
  /** Those for which a swap would be refused, because the root package can be published. */
  needingPrivate: Finding[];
  hasNested: boolean;
  skipsDev: boolean;
}

export function printFindings(
  findings: Finding[],
  { needingPrivate, hasNested, skipsDev }: Context,
): void {
  const where = (hasNested ? ' in this project itself' : '') + (skipsDev ? ' for production' : '');
  if (findings.length === 0) return print(`No legacy error library is installed${where}.`);
  findings.forEach(printFinding);

  const swappable = findings.filter(isSwappable);
  const namesOf = (some: Finding[]): string[] => [...new Set(some.map(({ name }) => name))];
  const [all, worthwhile] = [
    namesOf(swappable),
    namesOf(swappable.filter(({ direct, dev }) => direct || !dev)),
  ];
  const count = plural(all.length, 'library', 'libraries');
  const command = ['causeway swap', ...(worthwhile.length < all.length ? worthwhile : [])].join(
    ' ',
  );
  if (worthwhile.length > 0) print(`${count} can be swapped. Run "${command}".`);
  else if (all.length > 0) print(`${count} can be swapped, for little gain.`);
  else if (!findings.some(isMisapplied)) print(`Nothing is left to swap${where}.`);
  if (needingPrivate.length > 0) {
    const waysOff = new Set(needingPrivate.map(({ name, version }) => wayOff(name, version)));
    print(
      `With npm, a swap needs this package to be private. If you never publish it, run "causeway swap --private". If you do: ${[...waysOff].join(' ')}`,
    );
  }
}

function printFinding(finding: Finding): void {
  const { name, version, shim, covered, swapped, reason, crashes, paths, direct, dev, advice } =
    finding;
  if (swapped) {
    print(`${color.bold(name)}  ${color.green(`swapped for ${shim} ${version}`)}`);
  } else {
    const status = covered ? color.yellow(`covered by ${shim}, not swapped`) : 'not covered';
    print(`${color.bold(`${name} ${version}`)}  ${status}`);
  }
  const users = direct ? 'Your own code depends on it' : 'Only other packages depend on it';
  print(`  ${users}, ${dev ? 'for development only' : 'in production too'}.`);
  for (const path of paths.slice(0, PATHS_SHOWN)) print(color.dim(`  via ${path.join(' > ')}`));
  if (paths.length > PATHS_SHOWN)
    print(color.dim(`  and ${paths.length - PATHS_SHOWN} more, which --json lists`));
  if (reason) print(`  ${swapped ? color.red(reason) : reason}.`);
  for (const crash of crashes) print(`  ${color.red('Known fault:')} ${crash}.`);
  if (advice) print(`  ${advice}`);
  print();
}
