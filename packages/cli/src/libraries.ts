import semver from 'semver';

export interface Library {
  name: string;
  shim: string;
  /** The releases that behave as the shim does, as e2e/coverage.test.ts establishes. */
  covered: string;
  /** Why some of the other releases are left alone, where there is more to say. */
  uncovered?: Record<string, string>;
  /** What is known to go wrong with the original, by its versions. */
  crashes?: Record<string, string>;
  /** Those crashes only hit a package that loads one of these subpaths. */
  crashingSubpaths?: string[];
  /** What makes an error, by its path from the exports. The empty path is the module itself. */
  constructors: RegExp;
  /** The subpaths that only the shim has, apart from `native`. */
  ownEntries?: string[];
}

export const VENDOR_FOLDER = 'vendor/causeway';

export const LIBRARIES: Library[] = [
  {
    name: 'verror',
    shim: 'verror-compat',
    constructors: /^(?:|WError|SError|MultiError)$/,
    covered: '1.9.0 - 1.10.1',
    uncovered: { '<1.7.0': 'releases up to 1.6 have other fields and classes' },
  },
  { name: 'rerror', shim: 'rerror-compat', constructors: /^$/, covered: '2.0.0' },
  { name: 'zerr', shim: 'zerr-compat', constructors: /^$/, covered: '1.0.4' },
  {
    name: 'errr',
    shim: 'errr-compat',
    constructors: /^(?:newError|fromError)$/,
    covered: '2.6.1 - 2.7.0',
    uncovered: { '>=3.0.0': 'versions 3 and later are a different, maintained line' },
    crashes: { '2.x': '.debug() throws on Node 23 and later, which have no util.isUndefined' },
  },
  {
    name: 'error',
    shim: 'error-compat',
    constructors:
      /^(?:[SW]Error|MultiError|wrapf|errorf|SError\.create|WError\.wrap|(?:Typed|Wrapped)Error)$/,
    covered: '7.2.0 - 7.2.1 || 10.4.0 - 10.4.1',
    crashes: {
      '7.1.0 - 7.2.1':
        'error/wrapped and error/io throw on Node 23 and later, which have no util.isError. The other entries work',
    },
    crashingSubpaths: ['wrapped', 'io'],
  },
  {
    name: 'cannot',
    shim: 'cannot-compat',
    constructors: /^$/,
    covered: '2.4.3',
    ownEntries: ['v0'],
    uncovered: { '0.x': '0.1 is another API, which a direct user can get from cannot-compat/v0' },
    crashes: { '2.4.3': 'its `main` names a missing file, so Node warns when it is loaded' },
  },
  {
    name: 'berrors',
    shim: 'berrors-compat',
    constructors: /^(?:BError|BErrors\.\w+)$/,
    covered: '0.2.3',
    ownEntries: ['short-codes'],
    crashes: {
      '0.2.3': '`import` fails, and `require` fails unless something else installs tslib',
    },
  },
];

export function libraryNamed(name: string): Library | undefined {
  return LIBRARIES.find((library) => library.name === name);
}

export function libraryOfShim(name: string | undefined): Library | undefined {
  return LIBRARIES.find(({ shim }) => shim === name);
}

/** Why the shim can't stand in for this version, or nothing if it can. */
export function whyUncovered(library: Library, version: string): string | undefined {
  if (semver.satisfies(version, library.covered)) return undefined;
  const [detail = 'this release is not known to behave the same'] = notesFor(
    library.uncovered,
    version,
  );
  return `${library.shim} covers ${library.covered}; ${detail}`;
}

export function notesFor(byRange: Record<string, string> | undefined, version: string): string[] {
  return Object.entries(byRange ?? {})
    .filter(([range]) => semver.satisfies(version, range))
    .map(([, note]) => note);
}

export function isVendored(specifier: string): boolean {
  return specifier.startsWith('file:') && specifier.includes(`${VENDOR_FOLDER}/`);
}

/** The command that takes a project's code off a library, where there is a local module for it. */
export function toLocalCommand(name: string): string {
  return `causeway migrate${name === 'verror' ? '' : ` --from ${name}`} --to local`;
}

/** Whether there is a local module for this release. Of error, only version 7 has one. */
export function hasLocalModule(name: string, version: string): boolean {
  if (name === 'error') return semver.coerce(version)?.major === 7;
  return ['verror', 'rerror', 'zerr', 'errr'].includes(name);
}

/** The way off a library that has no local module. */
export function tableAdvice(name: string): string {
  return `Rewrite its calls by the table for ${name} in Causeway's docs/native.md.`;
}

/** A sentence for a package that can't have the shim, because it is published. */
export function wayOff(name: string, version: string): string {
  return hasLocalModule(name, version)
    ? `Run "${toLocalCommand(name)}" to take your code off ${name}.`
    : tableAdvice(name);
}
