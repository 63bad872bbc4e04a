import { sectionOf, stringsOf, type Document } from './documents';

export const DEPENDENCY_FIELDS = ['dependencies', 'optionalDependencies', 'devDependencies'];

/** The fields whose packages come along when this one is installed. */
export const INSTALLED_FIELDS = ['peerDependencies', 'dependencies', 'optionalDependencies'];

export const ALL_FIELDS = ['peerDependencies', ...DEPENDENCY_FIELDS];

/** The dependencies in these fields. A later field wins. */
export function declaredIn(manifest: Document, fields: string[]): [key: string, range: string][] {
  const declared = new Map(fields.flatMap((field) => Object.entries(sectionOf(manifest, field))));
  return [...declared].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
}

export function fieldsWith(manifest: Document, key: string, fields: string[]): string[] {
  return fields.filter((field) => Object.hasOwn(sectionOf(manifest, field), key));
}

export function bundles(manifest: Document, key: string): boolean {
  const list = manifest.bundleDependencies ?? manifest.bundledDependencies;
  return list === true ? key in sectionOf(manifest, 'dependencies') : stringsOf(list).includes(key);
}

/** Whether `npm publish` would take it. */
export function isPublishable({ name, version, private: isPrivate }: Document): boolean {
  return Boolean(name && version && !isPrivate);
}

/** Whether the package can be published, and its users then install `key` by the range that it gives. */
export function publishesDependency(manifest: Document, key: string): boolean {
  const fields = fieldsWith(manifest, key, ['dependencies', 'optionalDependencies']);
  return isPublishable(manifest) && fields.length > 0;
}

/** A vendored shim that had to take another name or version says in `publishedAs` what it is. */
export function identityOf(manifest: Document): Document {
  return { ...manifest, ...sectionOf(manifest, 'publishedAs') };
}
