// What the summary says besides its counts.
import { findProject } from '../../project/project';
import { labelOf } from '../../tree/package';
import { readInstalled, type Edge } from '../../tree/walk';
import { importsVError } from '../flow/flows';
import { installedFor } from '../installed';
import type { Outcome, Target } from '../passes';
import type { Counts } from './result';
import type { Skipped } from './report';

// e2e/dependents.test.ts shows what each of them does with a `cause` that is no function.
const NEED_CALLABLE_CAUSE = ['bunyan', 'restify-errors'];

export async function notesOn(
  root: string,
  { flows, importedVError }: Outcome,
  counts: Counts,
  skipped: Skipped[],
  target: Target,
): Promise<string[]> {
  const edges = await installedIn(root);
  const notes: string[] = [];

  const isSwapped = (name: string): boolean =>
    edges.some(
      ({ key, installed, dependent }) =>
        key === name && dependent.workspace && installed.name.endsWith('-compat'),
    );
  const unresolved = flows.imports.filter(
    (origin) =>
      origin.entry === 'native' &&
      installedFor(origin).kind !== 'shim' &&
      !isSwapped(origin.packageName),
  );
  if (unresolved.length > 0) {
    const entries = new Set(unresolved.map(({ packageName }) => `${packageName}/native`));
    notes.push(`${[...entries].join(', ')} will not resolve yet. Run "causeway swap" first.`);
  }

  if (counts.plain > 0) {
    notes.push(
      'The `name` of each converted error becomes "Error", which shows in stacks and in `toString()`. ' +
        "A WError's `toString()` no longer has its cause, and `message` is no longer enumerable, so JSON and copies leave it out.",
    );
  }

  const dependents = new Set(
    edges
      .filter(({ installed }) => NEED_CALLABLE_CAUSE.includes(installed.name))
      .map(({ installed }) => labelOf(installed)),
  );
  if (dependents.size > 0 && counts.native + counts.plain > 0) {
    notes.push(
      `These installed packages follow a chain only through a callable \`cause\`, so they won't show the causes of migrated errors: ${[...dependents].join(', ')}.`,
    );
  }

  const mayHideIt = skipped.some(({ text }) => text?.includes('verror') ?? true);
  if (target === 'plain' && importedVError && !importsVError(flows) && !mayHideIt) {
    notes.push('No file imports verror any more, so the dependency can be removed.');
    if (isSwapped('verror'))
      notes.push(
        'To remove it, run "causeway unswap" first, and swap again afterwards if other packages still use verror.',
      );
  }
  return notes;
}

// The codemod works on a project that is not installed too.
async function installedIn(root: string): Promise<Edge[]> {
  const project = findProject(root);
  return project ? readInstalled(project) : [];
}
