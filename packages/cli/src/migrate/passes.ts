// The codemod as a row of small passes. After each, the files that need it are analysed again.
import { reasonOf } from '../user-error';
import { Flows, importsVError } from './flow/flows';
import { convertSubclasses } from './native/convert-subclasses';
import { rewriteMethodCalls } from './native/method-calls';
import { moveImports } from './native/move-imports';
import { findDependence } from './plain/dependence';
import { reportRemainder } from './plain/remainder';
import { removeUnusedImports, replaceConstructions } from './plain/remove-verror';
import type { Report } from './report/report';
import { countSites } from './report/result';
import type { Source } from './sources/source';

export type Target = 'native' | 'plain';

export interface Outcome {
  /** Where the libraries go in the files as they have become. */
  flows: Flows;
  sitesBefore: number;
  importedVError: boolean;
}

export async function runPasses(
  sources: Source[],
  target: Target,
  report: Report,
  tick: (detail: string) => Promise<void>,
): Promise<Outcome> {
  // Each holds on to every syntax tree, so none outlives the pass that it was made for.
  let flows = new Flows(sources);
  const sitesBefore = countSites(flows).total;
  const importedVError = importsVError(flows);

  async function forEachSource(title: string, step: (source: Source) => unknown): Promise<boolean> {
    let changed = false;
    for (const source of sources) {
      await tick(title);
      try {
        if (step(source)) changed = true;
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
    return changed;
  }

  async function once(
    title: string,
    pass: (flows: Flows, report: Report) => void,
  ): Promise<boolean> {
    pass(flows, report);
    flows = new Flows([]);
    const changed = await forEachSource(title, (source) => source.applyEdits());
    flows = new Flows(sources);
    return changed;
  }

  async function untilSettled(title: string, pass: (flows: Flows) => void): Promise<void> {
    while (await once(title, pass));
  }

  await untilSettled('subclasses', convertSubclasses);
  await once('imports', moveImports);
  await once('method calls', rewriteMethodCalls);
  if (target === 'plain') {
    if (!findDependence(flows)) await untilSettled('constructions', replaceConstructions);
    reportRemainder(flows, report);
    await untilSettled('unused imports', removeUnusedImports);
  }
  if (await forEachSource('checking', (source) => source.finish())) flows = new Flows(sources);
  return { flows, sitesBefore, importedVError };
}
