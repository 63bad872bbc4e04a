// The option that keeps pino's logs readable, for the pino that is installed.
import semver from 'semver';
import { ALL_FIELDS, fieldsWith } from '../../project/manifest';
import { splitName } from '../../tree/lockfile/graph';
import type { Codebase } from '../read/codebase';
import { inManifest } from '../read/remark-on';

const WITH_FIELDS = 'serializers: { err: pino.stdSerializers.errWithCause }';
const ON_ANY_PINO =
  'serializers: { err: (err) => ({ ...pino.stdSerializers.err(err), message: err?.message }) }';
const FIRST_WITH_CAUSE = '6.2.0';
// These wrap a serializer in the default one, unless they are told not to.
const WRAPPERS = ['pino-http', 'nestjs-pino'];

export function reviewPino(codebase: Codebase): void {
  const { edges, workspaces, remarks } = codebase;
  const versions = edges.flatMap(({ key, installed }) =>
    key === 'pino-std-serializers' ? installed.version : [],
  );
  const hasErrWithCause =
    versions.length > 0 &&
    versions.every((version) => semver.satisfies(version, `>=${FIRST_WITH_CAUSE}`));
  const [, bringer = ''] = edges.find(({ key }) => key === 'pino')?.path ?? [];
  // A project that is not installed has only its manifests to go by.
  const names = [...WRAPPERS, 'pino', 'fastify', splitName(bringer)[0]];
  for (const workspace of workspaces) {
    const name = names.find((one) => fieldsWith(workspace.manifest, one, ALL_FIELDS).length > 0);
    if (!name) continue;
    const wraps = WRAPPERS.includes(name);
    const isMended = hasErrWithCause && codebase.hasText(/\berrWithCause\b/);
    if (isMended && (!wraps || codebase.hasText(/\bwrapSerializers\b/))) continue;

    const option =
      (hasErrWithCause ? WITH_FIELDS : ON_ANY_PINO) + (wraps ? ', wrapSerializers: false' : '');
    const subject = name === 'pino' || wraps ? name : `pino, which ${name} brings in,`;
    const gain = hasErrWithCause ? 'For both' : 'To mend the message';
    remarks.reviewAt(
      'pino',
      inManifest(workspace, name),
      `${gain}, give ${subject} this option: ${option}`,
    );
  }
}
