import { notesFor } from '../libraries';
import type { Use } from './uses';

/** One version of a library in the tree. This is also the shape of `scan --json`. */
export interface Finding {
  name: string;
  /** The version that is installed: the shim's, once it is swapped. */
  version: string;
  shim: string;
  covered: boolean;
  swapped: boolean;
  reason: string | null;
  crashes: string[];
  /** For each dependent, the shortest way from one of the project's packages to it. */
  paths: string[][];
}

export function groupUses(uses: Use[]): Finding[] {
  const findings = new Map<string, Finding>();
  for (const {
    library,
    installed: { version },
    status,
    reason = null,
    path,
  } of uses) {
    const key = [library.name, version, status, reason].join('\n');
    const finding = findings.get(key) ?? {
      name: library.name,
      version,
      shim: library.shim,
      covered: reason === null,
      swapped: status === 'swapped',
      reason,
      crashes: status === 'swapped' ? [] : notesFor(library.crashes, version),
      paths: [],
    };
    if (!finding.paths.some((other) => other.join() === path.join())) finding.paths.push(path);
    findings.set(key, finding);
  }
  const order = new Intl.Collator('en', { numeric: true });
  return [...findings].sort(([a], [b]) => order.compare(a, b)).map(([, finding]) => finding);
}
