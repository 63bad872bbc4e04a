// The file in which `swap` notes what `unswap` must undo. docs/cli.md describes the format.
import { join } from 'node:path';
import * as v from 'valibot';
import { readDocument } from '../project/documents';
import { LOCKFILES } from '../project/package-manager';
import { UserError } from '../user-error';

export const RECORD_FILE = 'causeway-swap.json';
const FORMAT_VERSION = 1;

// The record comes with a checkout, so it may only name files that `swap` could have written.
const manifestPath = v.pipe(
  v.string(),
  v.regex(/(?:^|\/)package\.json$|^pnpm-workspace\.yaml$/),
  v.check((file) => !/^\/|[:\\]|(?:^|\/)\.\.\//.test(file), 'a path must stay inside the project'),
);

const Swap = v.object({
  libraries: v.array(v.string()),
  edits: v.array(
    v.object({
      file: manifestPath,
      path: v.pipe(v.array(v.string()), v.nonEmpty()),
      value: v.string(),
      replaced: v.optional(v.string()),
      added: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(8))),
      emptied: v.optional(v.string()),
    }),
  ),
  created: v.array(
    v.pipe(v.string(), v.regex(/^vendor\/causeway\/[\w.+-]+\.tgz$|^pnpm-workspace\.yaml$/)),
  ),
  lockfile: v.optional(
    v.object({ file: v.picklist(Object.values(LOCKFILES).flat()), undo: v.string() }),
  ),
});

export type Swap = v.InferOutput<typeof Swap>;

/** The swaps so far, oldest first. */
export function readRecord(root: string): Swap[] {
  const path = join(root, RECORD_FILE);
  const wayOut = 'Restore it from version control.';
  const document = readDocument(path, wayOut);
  if (!document) return [];
  if (typeof document.version === 'number' && document.version > FORMAT_VERSION) {
    throw new UserError(
      `${path} has format ${document.version}, from a newer causeway. Upgrade causeway.`,
    );
  }
  const parsed = v.safeParse(
    v.object({ version: v.literal(FORMAT_VERSION), swaps: v.array(Swap) }),
    document,
  );
  if (parsed.success) return parsed.output.swaps;
  const [issue] = parsed.issues;
  throw new UserError(`${path} is damaged at ${v.getDotPath(issue)} (${issue.message}). ${wayOut}`);
}

export function recordBytes(swaps: Swap[]): Buffer {
  return Buffer.from(`${JSON.stringify({ version: FORMAT_VERSION, swaps }, null, 2)}\n`);
}
