// A library's lines never counted toward a project's coverage, so those that stand in for them must
// not fail its threshold.
import type { ProjectFiles } from '../read/project-files';
import { TEST_FILE } from '../read/roles';
import { declaredFor, majorOf, settingsFor } from '../read/settings';
import type { Source } from '../read/source';

/** The comments by which a tool is told to pass over a file, one function, or an operand of `||`. */
interface Hints {
  file: string;
  before: string;
  after?: string;
  operand?: string;
}

const ISTANBUL = {
  file: '/* istanbul ignore file */',
  before: '/* istanbul ignore next */',
  operand: '/* istanbul ignore next */',
};
const C8 = {
  ...region('/* c8 ignore start */', '/* c8 ignore stop */'),
  operand: '/* c8 ignore next */',
};
const NODE = region('/* node:coverage disable */', '/* node:coverage enable */');
const LAB = region('/* $lab:coverage:off$ */', '/* $lab:coverage:on$ */');
const CHECKS_COVERAGE = /\bcheck-?coverage\b|--100\b|['"]100['"]: *true/i;
// It doesn't say that the file is left out, since c8 counts such lines as covered.
const REASON = `// This file replaces a library, so it should not fail a coverage threshold.
// Once it has tests of its own, delete this note and the coverage comment.`;

// A file asks once for each helper and guard that it gains.
const hintsBySource = new WeakMap<Source, Hints[]>();

/** The comments that hide a file from each tool that has a coverage threshold for it, and why. */
export function coverageComments(project: ProjectFiles, file: string): string[] {
  const comments = coverageHintsFor(project, file).map((hints) => hints.file);
  return comments.length > 0 ? [...comments, REASON] : [];
}

/** Those for the code that a file of the project gains. A test's own lines don't count. */
export function hintsWithin(source: Source): Hints[] {
  if (TEST_FILE.test(source.path)) return [];
  const hints = hintsBySource.get(source) ?? coverageHintsFor(source.project, source.path);
  hintsBySource.set(source, hints);
  return hints;
}

/** Those of each tool that has a coverage threshold for the file. */
function coverageHintsFor(project: ProjectFiles, file: string): Hints[] {
  const settings = [...settingsFor(project, file).values()].join('\n');
  const declared = declaredFor(project, file);
  const uses = (tool: string): boolean =>
    declared.includes(tool) || new RegExp(`(?<![\\w.-])${tool} `).test(settings);
  const isOlder = (tool: string, major: number): boolean =>
    (majorOf(project, file, tool) ?? major) < major;

  const hints = new Set<Hints>();
  if (/\bcoverageThreshold\b/.test(settings))
    hints.add(/coverageProvider\W+v8/.test(settings) ? C8 : ISTANBUL);
  if (CHECKS_COVERAGE.test(settings) && uses('c8')) hints.add(C8);
  if (CHECKS_COVERAGE.test(settings) && (uses('nyc') || uses('istanbul'))) hints.add(ISTANBUL);
  // tap asks for full coverage unless it is told otherwise.
  if (declared.includes('tap')) hints.add(isOlder('tap', 17) ? ISTANBUL : C8);
  if (uses('vitest') && /\bthresholds\b/.test(settings)) {
    if (/provider\W+istanbul/.test(settings)) hints.add(forVitest('istanbul'));
    else hints.add(isOlder('vitest', 4) ? C8 : forVitest('v8'));
  }
  if (/--test-coverage-(?:lines|branches|functions)/.test(settings)) hints.add(NODE);
  if (/\blab [^"\n]*(?:-t|--threshold) /.test(settings)) hints.add(LAB);
  return [...hints];
}

function region(before: string, after: string): Hints {
  return { file: before, before, after };
}

/** Vitest compiles a file first, which drops a comment that lacks `@preserve`. */
function forVitest(provider: string): Hints {
  return {
    file: `/* ${provider} ignore file -- @preserve */`,
    before: `/* ${provider} ignore next -- @preserve */`,
  };
}
