// Whether the project can still meet an error whose `cause` is a method.
import { ALL_FIELDS, declaredIn } from '../../../project/manifest';
import type { Codebase } from '../../read/codebase';
import type { Flows } from './flows';

export const VERROR_FORKS = ['@netflix/nerror', '@openagenda/verror'];

const WITH_CAUSE_METHOD = ['verror', 'verror-compat', 'error', 'restify-errors', ...VERROR_FORKS];
const DEFINES_CAUSE_METHOD =
  /(?<![.\w])cause\s*\([^()]*\)\s*[:{]|\bcause\s*[:=]\s*(?:function\b|\([^()]*\)[^;\n]*=>|\w+\.(?:fn|stub)\b)/;

export function meetsLegacyErrors(flows: Flows): boolean {
  const { imports, codebase } = flows;
  const staying = imports.filter(({ entry }) => entry === 'default');
  return (
    staying.some(({ library }) => WITH_CAUSE_METHOD.includes(library.name)) ||
    [...codebase.opaque].some((path) => codebase.texts.get(path)?.includes('verror')) ||
    codebase.hasText(DEFINES_CAUSE_METHOD) ||
    mayComeFromDependency(flows)
  );
}

/** Whether a package in the tree uses verror or a fork, whose helpers read `jse_cause`. */
export function hasDependentOfVError({ edges }: Codebase): boolean {
  return edges.some(
    ({ key, dependent }) =>
      VERROR_FORKS.includes(key) || (key === 'verror' && !dependent.workspace),
  );
}

function mayComeFromDependency({ codebase: { edges }, sources }: Flows): boolean {
  const indirect = edges.filter(({ key, dependent }) => key !== 'verror' || !dependent.workspace);
  if (edges.length > 0) return indirect.some(({ key }) => WITH_CAUSE_METHOD.includes(key));
  // In a project that is neither installed nor locked, any dependency may make one.
  return sources
    .flatMap((source) => declaredIn(source.package.manifest, ALL_FIELDS))
    .some(([name]) => !/^(?:verror|typescript|@types\/.*)$/.test(name));
}
