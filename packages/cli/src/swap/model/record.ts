// The file in which `swap` notes what `unswap` must undo. docs/reference.md describes the format.
import { join } from 'node:path';
import * as v from 'valibot';
import { readDocument } from '../../project/documents';
import { LOCKFILES, MANAGER_NAMES } from '../../project/package-manager';
import { UserError } from '../../user-error';

export const RECORD_FILE = 'causeway-swap.json';
const FORMAT_VERSION = 2;

// The record comes with a checkout, so it may only name files that `swap` could have written.
function pathTo(names: string[]): v.GenericSchema<string> {
  return v.pipe(
    v.string(),
    v.check(
      (file) => names.includes(file.replace(/.*\//, '')),
      `a path must end in ${names.join(' or ')}`,
    ),
    v.check(
      (file) => !/^\/|[:\\]|(?:^|\/)\.\.\//.test(file),
      'a path must stay inside the project',
    ),
  );
}

const ManifestPath = pathTo(['package.json', 'pnpm-workspace.yaml']);

const LockfileUndo = v.object({ file: pathTo(Object.values(LOCKFILES).flat()), undo: v.string() });

const Changes = {
  libraries: v.array(v.string()),
  edits: v.array(
    v.object({
      file: ManifestPath,
      path: v.pipe(v.array(v.string()), v.nonEmpty()),
      value: v.string(),
      raw: v.optional(v.boolean()),
      replaced: v.optional(v.string()),
      added: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(8))),
      emptied: v.optional(v.string()),
    }),
  ),
  created: v.array(
    v.pipe(
      v.string(),
      v.regex(/^vendor\/causeway\/[\w.+-]+\.tgz$|^(?:pnpm-workspace\.yaml|package\.json)$/),
    ),
  ),
};

const Current = v.object({
  manager: v.optional(v.picklist(MANAGER_NAMES)),
  ...Changes,
  ranges: v.array(v.object({ file: ManifestPath, key: v.string(), range: v.string() })),
  lockfiles: v.array(LockfileUndo),
  lockfileVersion: v.optional(v.literal(1)),
});

export type SwapRecord = v.InferOutput<typeof Current>;

/** Version 1 has an entry for each run, oldest first. Their changes add up. */
const Version1 = v.pipe(
  v.object({
    version: v.literal(1),
    swaps: v.array(v.object({ ...Changes, lockfile: v.optional(LockfileUndo) })),
  }),
  v.transform(({ swaps }): SwapRecord => ({
    libraries: [...new Set(swaps.flatMap(({ libraries }) => libraries))],
    edits: swaps.flatMap(({ edits }) => edits),
    created: swaps.flatMap(({ created }) => created),
    ranges: [],
    lockfiles: swaps.flatMap(({ lockfile }) => lockfile ?? []),
  })),
);

export function readRecord(root: string): SwapRecord | undefined {
  const path = join(root, RECORD_FILE);
  const wayOut = 'Restore it from version control.';
  const document = readDocument(path, wayOut);
  if (!document) return undefined;
  if (typeof document.version === 'number' && document.version > FORMAT_VERSION) {
    throw new UserError(
      `${path} has format ${document.version}, from a newer causeway. Upgrade causeway.`,
    );
  }
  const parsed = v.safeParse(document.version === FORMAT_VERSION ? Current : Version1, document);
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  throw new UserError(`${path} is damaged at ${v.getDotPath(issue)} (${issue.message}). ${wayOut}`);
}

/** The file's contents. With no library swapped it is `undefined`, so that the file gets deleted. */
export function recordBytes(record: SwapRecord): Buffer | undefined {
  if (record.libraries.length === 0) return undefined;
  return Buffer.from(`${JSON.stringify({ version: FORMAT_VERSION, ...record }, null, 2)}\n`);
}
