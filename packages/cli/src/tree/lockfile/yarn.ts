import { join } from 'node:path';
import { parseSyml } from '@yarnpkg/parsers';
import { readDocument, sectionOf, type Document } from '../../project/documents';
import { declaredIn, DEPENDENCY_FIELDS } from '../../project/manifest';
import type { Project } from '../../project/project';
import type { Format } from './format';
import { splitName, type Lockfile } from './graph';

export const YARN_FORMAT: Format = {
  parse: parseSyml,
  versionOf: (document) => sectionOf(document, '__metadata').version,
  known: [4, 5, 6, 7, 8, 9, 10],
};

// A key of `resolutions`: 'verror', 'verror@npm:1.10.0', 'vasync/verror' or 'vasync@npm:2.2.1/verror'.
const SELECTOR = /^(?:((?:@[^/]+\/)?[^/@]+)(?:@([^/]+))?\/)?((?:@[^/]+\/)?[^/@]+)(?:@(.+))?$/;

/** Reads the lockfiles of Yarn 1 and of the later Yarns. An id is the heading of an entry. */
export function yarnLockfile(document: Document, project: Project): Lockfile {
  const headings = new Map<string, string>();
  for (const heading of Object.keys(document)) {
    for (const descriptor of heading.split(', ')) headings.set(normalised(descriptor), heading);
  }
  const rangesOf = (heading: string): [string, string][] =>
    declaredIn(sectionOf(document, heading), DEPENDENCY_FIELDS);
  const asked = new Set(
    Object.keys(document).flatMap((heading) =>
      rangesOf(heading).map((dependency) => normalised(dependency.join('@'))),
    ),
  );

  const resolutions = declaredIn(project.workspaces[0].manifest, ['resolutions']);
  const settings = document.__metadata ? readDocument(join(project.root, '.yarnrc.yml')) : {};

  /** The later Yarns list a package under the range that a resolution or a catalog puts in its place. */
  function rangeInForce(dependent: string, key: string, range = ''): string {
    const [parent, version] = [splitName(dependent)[0], sectionOf(document, dependent).version];
    const [, resolved = range] =
      resolutions.find(([selector]) => {
        const [, from = parent, fromVersion, name, wanted = range] = SELECTOR.exec(selector) ?? [];
        const isFrom = from === parent && (!fromVersion || withoutNpm(fromVersion) === version);
        return isFrom && name === key && withoutNpm(wanted) === withoutNpm(range);
      }) ?? [];
    const [, catalog] = /^catalog:(.*)/.exec(resolved) ?? [];
    if (catalog === undefined) return resolved;
    const entries = catalog
      ? sectionOf(sectionOf(settings, 'catalogs'), catalog)
      : sectionOf(settings, 'catalog');
    return String(entries[key]);
  }

  // Failing that, as when the manifest has changed since, it is the descriptor that nobody asks for.
  function overridden(key: string): string | undefined {
    if (!document.__metadata) return undefined;
    const descriptors = [...headings.keys()].filter((other) => other.startsWith(`${key}@`));
    return (
      descriptors.find((descriptor) => !asked.has(descriptor)) ?? descriptors.find(isReplacement)
    );
  }

  return {
    idOfWorkspace: (folder) =>
      Object.keys(document).find((heading) =>
        String(sectionOf(document, heading).resolution).endsWith(`@workspace:${folder || '.'}`),
      ) ?? `workspace:${folder}`,
    resolve: (dependent, key, range) =>
      headings.get(normalised(`${key}@${range}`)) ??
      headings.get(normalised(`${key}@${rangeInForce(dependent, key, range)}`)) ??
      headings.get(overridden(key) ?? ''),
    read(heading) {
      const { version, resolution, resolved, linkType } = sectionOf(document, heading);
      const [key, range] = splitName(String(resolution ?? heading));
      const [name] = /^npm:[^@]*.@/.test(range) ? splitName(range.slice('npm:'.length)) : [key];
      return {
        name,
        version: String(version),
        source: String(resolution ?? resolved),
        isLinked: linkType === 'soft' || (!resolved && /^(?:file|link):(?!.*\.tgz)/.test(range)),
        dependencies: rangesOf(heading).map(([dependency, wanted]) => [
          dependency,
          withoutNpm(wanted),
        ]),
      };
    },
  };
}

/** 'npm:^1.0.0' is the range '^1.0.0'. An alias, such as 'npm:verror@1', keeps its prefix. */
function withoutNpm(range: string): string {
  return range.replace(/^npm:(?!.*@)/, '');
}

function normalised(descriptor: string): string {
  return descriptor.replace(/::.*/, '').replace('@npm:', '@');
}

function isReplacement(descriptor: string): boolean {
  return /@file:|-compat@/.test(descriptor);
}
