// Whether the project can still meet an error whose `cause` is a method.
import { ALL_FIELDS, declaredIn } from '../../../project/manifest';
import type { Edge } from '../../../tree/walk';
import type { Codebase } from '../../read/codebase';
import type { Flows } from './flows';

export const VERROR_FORKS = ['@netflix/nerror', '@openagenda/verror'];

const WITH_CAUSE_METHOD = ['verror', 'verror-compat', 'error', 'restify-errors', ...VERROR_FORKS];
const DEFINES_CAUSE_METHOD =
  /(?<![.\w])cause\s*\([^()]*\)\s*[:{]|\bcause\s*[:=]\s*(?:function\b|\([^()]*\)[^;\n]*=>|\w+\.(?:fn|stub)\b)/;

/** Whether a dependency may make one. Of a project that is neither installed nor locked, any may. */
export function dependsOnLegacy(codebase: Codebase, edges: Edge[]): boolean {
  if (edges.length > 0) {
    return edges.some(
      ({ key, dependent }) =>
        WITH_CAUSE_METHOD.includes(key) && !(key === 'verror' && dependent.workspace),
    );
  }
  return [...new Set(codebase.sources.map(({ path }) => codebase.packageOf(path)))]
    .flatMap(({ manifest }) => declaredIn(manifest, ALL_FIELDS))
    .some(([name]) => !/^(?:verror|typescript|@types\/.*)$/.test(name));
}

/** Whether the project's own code still makes one. */
export function makesLegacy({ imports, codebase }: Flows): boolean {
  return (
    imports.some(
      ({ entry, library }) => entry === 'default' && WITH_CAUSE_METHOD.includes(library.name),
    ) ||
    [...codebase.opaque].some((path) => codebase.texts.get(path)?.includes('verror')) ||
    codebase.hasText(DEFINES_CAUSE_METHOD)
  );
}
