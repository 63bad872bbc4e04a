// How far `causeway migrate` takes real projects. It changes no file.
//   node bench/codemod.js <folder> ...
import { basename, resolve } from 'node:path';
import { execaSync } from 'execa';
import { BIN } from './bin.js';

const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const COLUMNS = ['Sites', 'Moved', 'Other lines', 'Plain', 'Module', 'Removable', 'Seconds', 'MB'];
const IMPORT = /\b(?:from|require\()\s*['"]/;

/** @param {...unknown} cells */
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** @param {{ diff: string }} file */
const isNew = ({ diff }) => diff.startsWith('--- /dev/null');

/**
 * @param {string} cwd
 * @param {string} target
 */
function migrate(cwd, target) {
  const args = ['--import', PRINT_PEAK, BIN, 'migrate', '--to', target, '--json'];
  const { stdout, stderr, durationMs } = execaSync(process.execPath, args, { cwd });
  /** @type {import('../packages/cli/src/migrate/report/result').Result} */
  const result = JSON.parse(stdout);
  const megabytes = Number(stderr.split('\n').at(-1)) / 1024;
  return { ...result, seconds: durationMs / 1000, megabytes };
}

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error('Name the folder of each project.');
  process.exit(2);
}

printRow('Project', ...COLUMNS);
printRow('---', ...COLUMNS.map(() => '--:'));
let all = [0, 0, 0, 0];
for (const folder of folders) {
  const { sites, changed, notes, seconds, megabytes } = migrate(folder, 'local');
  const otherLines = changed
    .filter((file) => !isNew(file))
    .flatMap(({ diff }) => diff.split('\n').slice(2))
    .filter((line) => line.startsWith('+') && !IMPORT.test(line));
  const counts = [
    sites.total,
    sites.local,
    otherLines.length,
    migrate(folder, 'plain').sites.plain,
  ];
  const longestModule = Math.max(
    0,
    ...changed.filter(isNew).map(({ diff }) => diff.split('\n+').length - 2),
  );
  const isRemovable = notes.some((note) => note.includes('no file would import verror'));
  const cost = [seconds.toFixed(1), megabytes.toFixed(0)];
  printRow(
    basename(resolve(folder)),
    ...counts,
    longestModule,
    isRemovable ? 'yes' : 'no',
    ...cost,
  );
  all = counts.map((count, column) => count + (all[column] ?? 0));
}
printRow('All', ...all, '', '', '', '');
