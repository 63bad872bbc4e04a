import { LIBRARIES, type Library } from '../../libraries';

// The deep paths that load what the package's root does.
const ROOT_PATHS = /^(?:|\/index|\/lib\/(?:verror|errr|core)|\/dist\/index\.(?:cjs|es))(?:\.js)?$/;

export interface LibraryModule {
  library: Library;
  /** As the file spells it: 'verror', 'verror-compat' or 'causeway/verror'. */
  packageName: string;
  /** 'other' is a subpath with no `/native` twin, such as `error/typed`. */
  entry: 'default' | 'native' | 'other';
  subpath: string;
}

export function libraryModuleOf(specifier: string): LibraryModule | undefined {
  const [, packageName = '', name, subpath = ''] =
    /^((?:causeway\/)?([a-z]+)(?:-compat)?)(\/.*)?$/.exec(specifier) ?? [];
  const library = LIBRARIES.find((candidate) => candidate.name === name);
  if (!library) return undefined;
  const entry = ROOT_PATHS.test(subpath)
    ? 'default'
    : /^\/native(?:\.js)?$/.test(subpath)
      ? 'native'
      : 'other';
  return { library, packageName, entry, subpath };
}
