import { sectionOf, type Document } from '../../project/documents';
import { declaredIn, DEPENDENCY_FIELDS } from '../../project/manifest';
import { splitName, type Lockfile } from './graph';

/** Reads the lockfiles of Yarn 1 and of the later Yarns. An id is the heading of an entry. */
export function yarnLockfile(document: Document): Lockfile {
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

  // The later Yarns list what a resolution gives under its own descriptor, which nobody asks for.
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
    resolve: (_, key, range) =>
      headings.get(normalised(`${key}@${range}`)) ?? headings.get(overridden(key) ?? ''),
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
          wanted.replace(/^npm:(?!.*@)/, ''),
        ]),
      };
    },
  };
}

function normalised(descriptor: string): string {
  return descriptor.replace(/::.*/, '').replace('@npm:', '@');
}

function isReplacement(descriptor: string): boolean {
  return /@file:|-compat@/.test(descriptor);
}
