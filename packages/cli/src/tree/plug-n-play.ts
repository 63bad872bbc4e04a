// Yarn's Plug'n'Play has no node_modules. Its map is read as data: loading it would run project code.
import { basename, join, resolve } from 'node:path';
import { parseExpression } from '@babel/parser';
import { readIfExists } from '../project/files';
import type { Project } from '../project/project';
import { reasonOf, UserError } from '../user-error';
import type { Package } from './package';

const PNP_FILE = '.pnp.cjs';

/** A reference, or for an alias the real name and a reference. */
type Target = string | [name: string, reference: string] | null;

interface Information {
  packageLocation: string;
  packageDependencies: [key: string, target: Target][];
  linkType: string;
}

type Registry = [name: string | null, [reference: string | null, Information][]][];

export function readPlugAndPlay({ root, workspaces }: Project): Package[] {
  const packages = new Map<string, Package>();
  for (const [name, copies] of readRegistry(root)) {
    for (const [reference, { packageLocation, packageDependencies, linkType }] of copies) {
      if (name === null || reference === null) continue;
      const folder = resolve(root, packageLocation);
      const workspace = workspaces.find((candidate) => candidate.folder === folder);
      const self: Package = {
        ...identify(name, reference),
        ...(workspace && { name: String(workspace.manifest.name ?? basename(folder)) }),
        workspace,
        isLinked: linkType === 'SOFT',
        isBundled: false,
        dependencies: () =>
          packageDependencies.flatMap(([key, target]) => {
            const installed = packages.get(
              Array.isArray(target) ? target.join('@') : `${key}@${target}`,
            );
            return installed && installed !== self ? [{ key, installed }] : [];
          }),
      };
      packages.set(`${name}@${reference}`, self);
    }
  }
  const all = [...packages.values()];
  return workspaces.flatMap(
    (workspace) => all.find((candidate) => candidate.workspace === workspace) ?? [],
  );
}

// The map names a tarball by the key that it was asked for under, so a shim is told by its file name.
function identify(name: string, reference: string): { name: string; version: string } {
  const [, shim, shimVersion] = /^file:[^#]*?([a-z]+-compat)-([^/#]+)\.tgz/.exec(reference) ?? [];
  if (shim && shimVersion) return { name: shim, version: shimVersion };
  return { name, version: /(?:^|#)npm:([^:#]+)/.exec(reference)?.[1] ?? 'unknown' };
}

function readRegistry(root: string): Registry {
  try {
    const script = readIfExists(join(root, PNP_FILE))?.toString() ?? '';
    const literal = /RAW_RUNTIME_STATE =\s*('[^]*?\n}');/.exec(script)?.[1];
    const json = literal
      ? (parseExpression(literal) as { value: string }).value
      : readIfExists(join(root, '.pnp.data.json'))?.toString();
    return [...JSON.parse(json ?? '').packageRegistryData] as Registry;
  } catch (error) {
    throw new UserError(
      `${join(root, PNP_FILE)} can't be read (${reasonOf(error)}). Run "yarn install" with Yarn 4.`,
    );
  }
}
