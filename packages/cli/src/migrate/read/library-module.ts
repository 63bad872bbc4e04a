import { libraryNamed, type Library } from '../../libraries';

// The deep paths that load what the package's root does.
const ROOT_PATHS = /^(?:|\/index|\/lib\/(?:verror|errr|core)|\/dist\/index\.(?:cjs|es))(?:\.js)?$/;

/** The comment at the top of each library's local module, by which the codemod knows it. */
export const MARKS = {
  verror: "// Errors that take verror's arguments and have a standard `cause`.",
  rerror: "// Errors that take rerror's arguments and have a standard `cause`.",
  zerr: "// Errors that take zerr's arguments and have a standard `cause`.",
  errr: '// Errors that are built as with errr and have a standard `cause`.',
  error:
    '// Errors that are defined as with error/typed and error/wrapped, and have a standard `cause`.',
};
const MARK_OF_RELEASE_0_2 = '// Errors with a cause, a name and info, in place of verror.';

/** The libraries that a local module can stand in for. */
export type Replaceable = keyof typeof MARKS;

/** The export of error's local module that stands in for each subpath. */
const EXPORTS_OF_ERROR_7: Record<string, string> = {
  '/typed': 'TypedError',
  '/wrapped': 'WrappedError',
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

export function isReplaceable(name: string): name is Replaceable {
  return Object.hasOwn(MARKS, name);
}

/** What a file with this text is, if the codemod wrote it. */
export function ownModuleIn(file: string, text: string): LibraryModule | undefined {
  if (text.includes(MARK_OF_RELEASE_0_2) && !text.includes(MARKS.verror))
    return { ...ownModule(file, 'verror'), entry: 'earlier' };
  const name = (Object.keys(MARKS) as Replaceable[]).find((one) => text.includes(MARKS[one]));
  return name && ownModule(file, name);
}

export function ownModule(file: string, name: Replaceable): LibraryModule {
  return {
    library: libraryNamed(name) as Library,
    packageName: name,
    entry: 'local',
    subpath: '',
    file,
  };
}

/** 'TypedError' for `error/typed`, and 'WrappedError' for `error/wrapped`. */
export function factoryOf({ library, subpath }: LibraryModule): string | undefined {
  return library.name === 'error' ? EXPORTS_OF_ERROR_7[subpath.replace(/\.js$/, '')] : undefined;
}

/** Whether `--to local` has a module for this entry of its library. */
export function hasLocalForm(module: LibraryModule): boolean {
  const { library, entry } = module;
  if (library.name === 'error') return factoryOf(module) !== undefined;
  return isReplaceable(library.name) && entry !== 'other';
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
