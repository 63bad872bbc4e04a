import { libraryNamed, type Library } from '../../libraries';

// The deep paths that load what the package's root does.
const ROOT_PATHS = /^(?:|\/index|\/lib\/(?:verror|errr|core)|\/dist\/index\.(?:cjs|es))(?:\.js)?$/;

/** The first line of each kind of module that the codemod has written. */
export const MARKS = {
  local: "// Errors that take verror's arguments and have a standard `cause`.",
  earlier: '// Errors with a cause, a name and info, in place of verror.',
};

export interface LibraryModule {
  library: Library;
  /** As the file spells it: 'verror', 'verror-compat' or 'causeway/verror'. */
  packageName: string;
  /**
   * 'other' is a subpath with no `/native` entry, such as `error/typed`. 'local' is the project's own
   * module, and 'earlier' is one from release 0.2, whose classes take the arguments of a built-in.
   */
  entry: 'default' | 'native' | 'other' | 'local' | 'earlier';
  /** The path of a 'local' or 'earlier' module. */
  file?: string;
  subpath: string;
}

export function ownEntryOf(text: string): keyof typeof MARKS | undefined {
  return (['local', 'earlier'] as const).find((entry) => text.includes(MARKS[entry]));
}

export function ownModule(file: string, entry: keyof typeof MARKS): LibraryModule {
  const library = libraryNamed('verror') as Library;
  return { library, packageName: library.name, entry, subpath: '', file };
}

export function libraryModuleOf(specifier: string): LibraryModule | undefined {
  const [, packageName = '', name = '', subpath = ''] =
    /^((?:causeway\/)?([a-z]+)(?:-compat)?)(\/.*)?$/.exec(specifier) ?? [];
  const library = libraryNamed(name);
  if (!library) return undefined;
  const entry = ROOT_PATHS.test(subpath)
    ? 'default'
    : /^\/native(?:\.js)?$/.test(subpath)
      ? 'native'
      : 'other';
  return { library, packageName, entry, subpath };
}
