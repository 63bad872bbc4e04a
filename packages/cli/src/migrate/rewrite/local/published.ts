// A package with a `files` list would be published without its new module, and then not load.
import { join } from 'node:path';
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { readTextIfExists, relativePath } from '../../../project/files';
import type { Workspace } from '../../../project/project';
import { splice } from '../../../text/splice';
import type { Import } from '../../analyse/uses/use';
import type { Codebase } from '../../read/codebase';
import { isForDevelopment, isListedInFiles } from '../../read/roles';
import type { Edited } from '../edited';

/** `modules` has the imports of each new module. */
export function listInManifests(codebase: Codebase, modules: Map<string, Import[]>): Edited[] {
  const edited = new Map<string, Edited>();
  for (const [module, origins] of modules) {
    const own = codebase.packageOf(module);
    const isPublishedAsItIs = ({ source }: Import): boolean =>
      isListedInFiles(own, source.path) || isEntryOf(own, source.path);
    const shipped = origins.filter(
      ({ source }) => source.package === own && !isForDevelopment(own, source.path),
    );
    const hasList = Array.isArray(own.manifest.files) && own.manifest.files.length > 0;
    if (!hasList || isListedInFiles(own, module) || !shipped.some(isPublishedAsItIs)) continue;
    const path = join(own.folder, 'package.json');
    const original = readTextIfExists(path) as string;
    const text = withFile(edited.get(path)?.text ?? original, relativePath(own.folder, module));
    edited.set(path, { path, original, text });
  }
  return [...edited.values()];
}

/** npm publishes `main` and each `bin`, whether or not they are in the list. */
function isEntryOf({ folder, manifest: { main, bin } }: Workspace, path: string): boolean {
  const entries = [
    main ?? 'index.js',
    ...(typeof bin === 'object' ? Object.values(bin ?? {}) : [bin]),
  ];
  return entries.some((entry) =>
    [path, path.replace(/\.js$/, '')].includes(join(folder, String(entry))),
  );
}

function withFile(manifest: string, file: string): string {
  const list = findNodeAtLocation(parseTree(manifest) as Node, ['files']) as Node;
  const { offset, length } = (list.children as Node[]).at(-1) as Node;
  const space = /\r?\n[ \t]*$/.exec(manifest.slice(0, offset))?.[0] ?? ' ';
  return splice(manifest, offset + length, offset + length, `,${space}${JSON.stringify(file)}`);
}
