import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import picocolors from 'picocolors';
import yoctoSpinner from 'yocto-spinner';

function colorsFor(stream: NodeJS.WriteStream): ReturnType<typeof picocolors.createColors> {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isForced = FORCE_COLOR !== undefined && FORCE_COLOR !== '0';
  return picocolors.createColors(
    !NO_COLOR && (isForced || (stream.isTTY === true && TERM !== 'dumb')),
  );
}

export const color = colorsFor(process.stdout);
const errorColor = colorsFor(process.stderr);

export function print(text = ''): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

export function warn(text: string): void {
  process.stderr.write(`${errorColor.yellow('warning:')} ${text}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${errorColor.red('error:')} ${text}\n`);
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

/** Such as 'a, b, c, d, e and 3 more'. */
export function firstFew(items: string[]): string {
  const [shown, rest] = [items.slice(0, 5), items.slice(5)];
  return shown.join(', ') + (rest.length > 0 ? ` and ${rest.length} more` : '');
}

/** A unified diff. A file that doesn't exist on one side is `undefined` there. */
export function unifiedDiff(
  file: string,
  before: string | undefined,
  after: string | undefined,
): string {
  const [from, to] = [
    before === undefined ? '/dev/null' : `a/${file}`,
    after === undefined ? '/dev/null' : `b/${file}`,
  ];
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(from, to, before ?? '', after ?? '', undefined, undefined, options);
}

export function printDiff(diff: string): void {
  const lines = diff.replace(/\n$/, '').split('\n');
  const paint = (line: string, at: number): string => {
    if (at < 2) return color.bold(line);
    if (line.startsWith('@')) return color.cyan(line);
    if (line.startsWith('+')) return color.green(line);
    return line.startsWith('-') ? color.red(line) : line;
  };
  print(lines.map(paint).join('\n'));
}

/** Any answer but "y" or "yes" is a no. */
export async function confirm(
  question: string,
): Promise<'yes' | 'no' | 'interrupted' | 'no terminal'> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return 'no terminal';
  const { createInterface } = await import('node:readline');
  const reader = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl-C and Ctrl-D close the reader.
  const answer = await new Promise<string | undefined>((resolve) => {
    reader.once('close', () => resolve(undefined));
    reader.question(`${question} [y/N] `, resolve);
  });
  reader.close();
  if (answer !== undefined) return /^\s*y(?:es)?\s*$/i.test(answer) ? 'yes' : 'no';
  process.stderr.write('\n');
  return 'interrupted';
}

export interface Progress {
  /** Says how far the step has come. Only a terminal shows this. */
  update(detail: string): void;
  stop(): void;
}

/** A spinner in a terminal, and one line in a log. Both go to stderr. */
export function startProgress(text: string): Progress {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') {
    process.stderr.write(`${text}...\n`);
    return { update: () => undefined, stop: () => undefined };
  }
  // Signals are left to the command, which has files to restore first.
  const spinner = yoctoSpinner({ text, handleSignals: false }).start();
  return {
    update: (detail) => void (spinner.text = `${text}: ${detail}`),
    stop: () => void spinner.stop(),
  };
}
