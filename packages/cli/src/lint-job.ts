// Runs the project's own ESLint on local modules. `migrate` starts this file as a process, and gets
// back each module with ESLint's fixes, and with a comment for each rule that it still breaks.
import { createRequire } from 'node:module';
import { getOneMessage, sendMessage } from 'execa';

export interface LintJob {
  path: string;
  /** The folder of its package. */
  folder: string;
  text: string;
  /** The text before this run, if the module is not new. */
  original: string | undefined;
  /** A file like it that exists. Rules that need types refuse a path that the tsconfig can't find. */
  standIn: string | undefined;
}

interface Report {
  output?: string;
  messages: { ruleId: string | null; fatal?: boolean }[];
}

type Linter = new (options: object) => {
  lintText(text: string, options: object): Promise<Report[]>;
};

interface Eslint {
  ESLint: Linter;
  loadESLint?(options: object): Promise<Linter>;
}

type Lint = (text: string) => Promise<{ fixed: string; rules: string[] }>;

// A rule may object to the very comment that turns another off.
const ROUNDS = 3;

async function* lintersFor({ path, folder, standIn }: LintJob): AsyncGenerator<Lint> {
  const eslint = createRequire(path)('eslint') as Eslint;
  // Only ESLint knows which of its two kinds of settings the project has: with the wrong one, it throws.
  const classes = eslint.loadESLint
    ? [
        await eslint.loadESLint({ useFlatConfig: true }),
        await eslint.loadESLint({ useFlatConfig: false }).catch(() => undefined),
      ]
    : [eslint.ESLint];
  for (const Class of classes) {
    for (const filePath of Class ? [path, standIn ?? path] : []) {
      yield async (text) => {
        const linter = new (Class as Linter)({ cwd: folder, fix: true });
        const [report] = await linter.lintText(text, { filePath, warnIgnored: false });
        const { output = text, messages = [] } = report ?? {};
        if (messages.some(({ fatal }) => fatal))
          throw new Error('ESLint could not read the module');
        return {
          fixed: output,
          rules: [...new Set(messages.flatMap(({ ruleId }) => ruleId ?? []))],
        };
      };
    }
  }
}

async function settle({ text, original }: LintJob, lint: Lint): Promise<string> {
  // The owner has decided about the rules that the module broke already.
  const known = original === undefined ? [] : (await lint(original)).rules;
  let settled = text;
  for (let round = 0; round < ROUNDS; round++) {
    const { fixed, rules } = await lint(settled);
    // No line of an existing module changes, so there the fixes are left to its owner.
    if (original === undefined) settled = fixed;
    const broken = rules.filter((rule) => !known.includes(rule));
    if (broken.length === 0) break;
    known.push(...broken);
    settled = withRulesOff(settled, broken.sort());
  }
  return settled;
}

/** The comments go at the end of those that the module starts with. */
function withRulesOff(text: string, rules: string[]): string {
  const [head = ''] = /^(?:(?:\/\/.*|\/\*[^]*?\*\/)\r?\n)*/.exec(text) ?? [];
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const comments = rules.map((rule) => `/* eslint-disable ${rule} */${lineEnd}`);
  return head + comments.join('') + text.slice(head.length);
}

async function run(job: LintJob): Promise<string | undefined> {
  process.chdir(job.folder);
  for await (const lint of lintersFor(job)) {
    const text = await settle(job, lint).catch(() => undefined);
    if (text !== undefined) return text;
  }
  return undefined;
}

for (const job of (await getOneMessage()) as LintJob[]) {
  const text = await run(job).catch(() => undefined);
  if (text !== undefined) await sendMessage([job.path, text]);
}
// A plugin may have left a worker or a watcher running.
process.exit();
