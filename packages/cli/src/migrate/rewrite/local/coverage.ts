// verror's lines never counted toward a project's coverage, so the module's must not fail its threshold.
import type { Codebase } from '../../read/codebase';
import { declaredFor, majorOf, settingsFor } from '../../read/settings';

const ISTANBUL = '/* istanbul ignore file */';
const C8 = '/* c8 ignore start */';
const CHECKS_COVERAGE = /\bcheck-?coverage\b|--100\b|['"]100['"]: *true/i;

/** The comment that hides a file from each tool that has a coverage threshold for it, and why. */
export function coverageComments(codebase: Codebase, file: string): string[] {
  const settings = [...settingsFor(codebase, file).values()].join('\n');
  const declared = declaredFor(codebase, file);
  const uses = (tool: string): boolean =>
    declared.includes(tool) || new RegExp(`(?<![\\w.-])${tool} `).test(settings);
  const isOlder = (tool: string, major: number): boolean =>
    (majorOf(codebase, file, tool) ?? major) < major;

  const comments: string[] = [];
  if (/\bcoverageThreshold\b/.test(settings))
    comments.push(/coverageProvider\W+v8/.test(settings) ? C8 : ISTANBUL);
  if (CHECKS_COVERAGE.test(settings) && uses('c8')) comments.push(C8);
  if (CHECKS_COVERAGE.test(settings) && (uses('nyc') || uses('istanbul'))) comments.push(ISTANBUL);
  // tap asks for full coverage unless it is told otherwise.
  if (declared.includes('tap')) comments.push(isOlder('tap', 17) ? ISTANBUL : C8);
  if (uses('vitest') && /\bthresholds\b/.test(settings)) {
    // Vitest compiles a file first, which drops a comment that lacks `@preserve`.
    if (/provider\W+istanbul/.test(settings))
      comments.push('/* istanbul ignore file -- @preserve */');
    else comments.push(isOlder('vitest', 4) ? C8 : '/* v8 ignore file -- @preserve */');
  }
  if (/--test-coverage-(?:lines|branches|functions)/.test(settings))
    comments.push('/* node:coverage disable */');
  if (/\blab [^"\n]*(?:-t|--threshold) /.test(settings)) comments.push('/* $lab:coverage:off$ */');
  const reason = '// This file stands in for a library, whose lines coverage never counted.';
  return comments.length > 0 ? [...new Set(comments), reason] : [];
}
