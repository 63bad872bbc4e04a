// Runs the project's own ESLint on local modules. `migrate` starts this file as a process, and gets
// back each module with ESLint's fixes, and with a comment for each rule that it still breaks.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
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

type LintText = (text: string, filePath: string, fix: boolean) => Promise<Report[]>;

type EslintClass = new (options: object) => {
  lintText(text: string, options: object): Promise<Report[]>;
};

interface Eslint {
  ESLint: EslintClass;
  loadESLint?(options: object): Promise<EslintClass>;
}

interface Xo {
  lintText(text: string, options: object): Promise<{ results: Report[] }>;
}

// A rule may object to the very comment that turns another off.
const ROUNDS = 3;
// Their fixes change what the module takes or returns, so the project might no longer compile.
const CHANGES_TYPES = /\/(?:ban-types|no-restricted-types|no-explicit-any|no-null)$/;

/** Only ESLint knows which kind of settings the project has: with the wrong kind, it throws. */
function lintersFor({ path, folder: cwd }: LintJob): LintText[] {
  const load = createRequire(path);
  const eslint =
    (useFlatConfig: boolean): LintText =>
    async (text, filePath, fix) => {
      const { ESLint, loadESLint } = load('eslint') as Eslint;
      const Class = (await loadESLint?.({ useFlatConfig })) ?? ESLint;
      return new Class({ cwd, fix }).lintText(text, { filePath, warnIgnored: false });
    };
  // XO is ESLint with settings of its own.
  const xo: LintText = async (text, filePath, fix) => {
    const loaded: { default: Xo } = await import(pathToFileURL(load.resolve('xo')).href);
    return (await loaded.default.lintText(text, { cwd, filePath, fix })).results;
  };
  return [eslint(true), eslint(false), xo];
}

async function settle(job: LintJob, lintText: LintText, filePath: string): Promise<string> {
  async function lint(text: string, fix: boolean): Promise<{ fixed: string; rules: string[] }> {
    const [{ output = text, messages } = { messages: [] }] = await lintText(text, filePath, fix);
    if (messages.some(({ fatal }) => fatal)) throw new Error('ESLint could not read the module');
    return { fixed: output, rules: [...new Set(messages.flatMap(({ ruleId }) => ruleId ?? []))] };
  }

  // The owner has decided about the rules that the module broke already.
  const known = job.original === undefined ? [] : (await lint(job.original, false)).rules;
  const isNew = (rule: string): boolean => !known.includes(rule);
  const unfixed = (await lint(job.text, false)).rules;
  let text = withRulesOff(
    job.text,
    unfixed.filter((rule) => isNew(rule) && CHANGES_TYPES.test(rule)),
  );
  for (let round = 0; round < ROUNDS; round++) {
    const { fixed, rules } = await lint(text, true);
    // No line of an existing module changes, so there the fixes are left to its owner.
    if (job.original === undefined) text = fixed;
    const broken = rules.filter(isNew);
    if (broken.length === 0) break;
    known.push(...broken);
    text = withRulesOff(text, broken.sort());
  }
  return text;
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
  for (const lintText of lintersFor(job)) {
    for (const filePath of new Set([job.path, job.standIn ?? job.path])) {
      const text = await settle(job, lintText, filePath).catch(() => undefined);
      if (text !== undefined) return text;
    }
  }
  return undefined;
}

for (const job of (await getOneMessage()) as LintJob[]) {
  const text = await run(job);
  if (text !== undefined) await sendMessage([job.path, text]);
}
// A plugin may have left a worker or a watcher running.
process.exit();
