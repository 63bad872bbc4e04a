// The codemod as a row of small passes. After each, the edited files are parsed again.
import { relativePath } from '../project/files';
import { reasonOf } from '../user-error';
import { Flows } from './flow/flows';
import { convertSubclasses } from './native/convert-subclasses';
import { rewriteMethodCalls } from './native/method-calls';
import { moveImports } from './native/move-imports';
import { findDependence } from './plain/dependence';
import {
  nativeVErrorUses,
  obstacleToPlain,
  removeUnusedImports,
  replaceConstructions,
} from './plain/remove-verror';
import type { Report } from './report/report';

export type Target = 'native' | 'plain';

/** Returns the flows of the files as they have become. */
export async function runPasses(
  initial: Flows,
  target: Target,
  report: Report,
  tick: (detail: string) => Promise<void>,
): Promise<Flows> {
  let flows = initial;

  async function once(title: string, pass: (flows: Flows) => void): Promise<boolean> {
    pass(flows);
    let changed = false;
    for (const source of flows.sources) {
      await tick(title);
      try {
        if (source.applyEdits()) changed = true;
      } catch (error) {
        source.abandon();
        report.skip(
          source.path,
          `the rewritten file would not parse: ${reasonOf(error)}`,
          source.text,
        );
        changed = true;
      }
    }
    if (changed) flows = new Flows(flows.sources);
    return changed;
  }

  async function untilSettled(title: string, pass: (flows: Flows) => void): Promise<void> {
    while (await once(title, pass));
  }

  await untilSettled('subclasses', convertSubclasses);
  await once('imports', () => moveImports(flows, report));
  await once('method calls', () => rewriteMethodCalls(flows, report));
  if (target === 'native') return flows;

  const dependence = findDependence(flows);
  if (!dependence) await untilSettled('constructions', replaceConstructions);
  const place =
    dependence && `${relativePath(process.cwd(), dependence.source.path)} ${dependence.what}`;
  const uses = nativeVErrorUses(flows);
  if (dependence && uses.some(({ kind }) => kind === 'construct')) {
    const advice = 'Go by a `code` or the cause here, and run migrate again.';
    report.leave(dependence.source, dependence.path, {
      reason: `it ${dependence.what}, which keeps every construction on /native`,
      advice,
    });
  }
  for (const use of uses) {
    const obstacle =
      place && use.kind === 'construct'
        ? {
            reason: `${place}, so a plain Error could change what the program does`,
            advice: 'Mend that site first.',
          }
        : obstacleToPlain(use);
    if (obstacle) report.leave(use.source, use.path, obstacle);
  }
  await untilSettled('unused imports', removeUnusedImports);
  return flows;
}
