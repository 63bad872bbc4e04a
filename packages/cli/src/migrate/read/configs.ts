// The project's tsconfig and jsconfig files. TypeScript says which files each one includes.
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import semver from 'semver';
import ts from 'typescript';
import { ancestorsOf, commonFolder, isInside } from '../../project/files';
import type { Remarks } from './remarks';

const MAIN_NAMES = ['tsconfig.json', 'jsconfig.json'];
// A base file has no `include` of its own, and so would seem to include everything.
const OTHER_NAME = /^tsconfig(?!\.base\.)\..+\.json$/;
const SINCE_TYPESCRIPT_6: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  strict: true,
  types: [],
};

// How `ts.sys.readDirectory` applies `include` and `exclude`. It is missing from TypeScript's types.
type MatchFiles = (
  ...args: [
    folder: string,
    extensions: readonly string[],
    exclude: readonly string[] | undefined,
    include: readonly string[],
    isCaseSensitive: boolean,
    cwd: string,
    depth: number | undefined,
    entriesOf: (folder: string) => { files: string[]; directories: string[] },
    realPath: (path: string) => string,
  ]
) => string[];
const matchFiles = Reflect.get(ts, 'matchFiles') as MatchFiles;

export interface Config {
  path: string;
  /** With the defaults of the TypeScript that the project has. */
  options: ts.CompilerOptions;
  /** This file, then those that it extends. */
  files: string[];
  /** The files that it names. TypeScript also compiles what those import. */
  included: Set<string>;
  references: string[];
  /**
   * The folder that its output mirrors, if it has one. That is the innermost folder with all of its
   * files, so one import from outside moves the whole output: `dist/` becomes `dist/src/`.
   */
  top: string | undefined;
}

export class Configs {
  private readonly byPath = new Map<string, Config | undefined>();
  private readonly byFolder = new Map<string, Config[]>();
  private readonly byFile = new Map<string, Config | undefined>();

  /** @param typeScriptOf Gives the version of TypeScript that a file gets, or the range that is declared. */
  constructor(
    private readonly root: string,
    private readonly remarks: Remarks,
    private readonly typeScriptOf: (file: string) => string,
  ) {}

  /** The nearest one that includes `file`, or will once it is written. Else the nearest of all. */
  of(file: string): Config | undefined {
    if (!this.byFile.has(file)) {
      const around = this.around(file);
      const isNew = around.length > 1 && !ts.sys.fileExists(file);
      const including = around.find((config) =>
        isNew ? wouldInclude(config, file) : config.included.has(file),
      );
      this.byFile.set(file, including ?? this.nearest(around));
    }
    return this.byFile.get(file);
  }

  /** Those beside and above `file`, and those that they refer to, nearest first. */
  around(file: string): Config[] {
    return this.in(dirname(file));
  }

  /** A solution file has no options of its own. Its first reference is the application, as a rule. */
  private nearest(configs: Config[]): Config | undefined {
    const main = configs.find(({ path }) => MAIN_NAMES.includes(basename(path)));
    const [first] = main?.included.size === 0 ? main.references : [];
    return first ? this.read(first) : main;
  }

  private in(folder: string): Config[] {
    let configs = this.byFolder.get(folder);
    if (configs) return configs;
    const names = ts.sys.directoryExists(folder) ? readdirSync(folder) : [];
    const named = (wanted: string[]): Config[] =>
      wanted.flatMap((name) => this.read(join(folder, name)) ?? []);
    const main = named(MAIN_NAMES.filter((name) => names.includes(name)));
    const referenced = main.flatMap(({ references }) =>
      references.flatMap((path) => (dirname(path) === folder && this.read(path)) || []),
    );
    const others = named(names.filter((name) => OTHER_NAME.test(name)));
    const isTop = folder === this.root || !isInside(this.root, folder);
    configs = [
      ...new Set([...main, ...referenced, ...others, ...(isTop ? [] : this.in(dirname(folder)))]),
    ];
    this.byFolder.set(folder, configs);
    return configs;
  }

  private read(path: string): Config | undefined {
    if (!this.byPath.has(path)) this.byPath.set(path, this.parse(path));
    return this.byPath.get(path);
  }

  private parse(path: string): Config | undefined {
    const { file, parsed } = parseConfig(path, ts.sys);
    const [syntaxError] = ts.getConfigFileParsingDiagnostics({ ...parsed, errors: [] });
    if (syntaxError) {
      const reason = ts.flattenDiagnosticMessageText(syntaxError.messageText, ' ');
      this.remarks.skip(path, `it does not parse, so its settings are not known: ${reason}`, '');
      return undefined;
    }
    const major = semver.coerce(this.typeScriptOf(path))?.major ?? 0;
    const options = { ...(major >= 6 && SINCE_TYPESCRIPT_6), ...parsed.options };
    // A target that our own TypeScript can't read is a newer one.
    if ('target' in options) options.target ??= ts.ScriptTarget.ESNext;

    const included = parsed.fileNames.map((name) => join(name));
    const folders = included.filter((name) => !/\.d\.[cm]?ts$|\.json$/.test(name)).map(dirname);
    const emits = folders.length > 0 && (options.outDir || options.rootDir);
    return {
      path,
      options,
      files: [path, ...(file.extendedSourceFiles ?? []).map((name) => join(name))],
      included: new Set(included),
      references: (parsed.projectReferences ?? []).map((one) =>
        join(ts.resolveProjectReferencePath(one)),
      ),
      top: emits ? join(options.rootDir ?? commonFolder([...new Set(folders)])) : undefined,
    };
  }
}

/** Whether the config's `include` or `files` takes in a file that is yet to be written. */
export function wouldInclude({ path }: Config, file: string): boolean {
  const steps = [...ancestorsOf(file)];
  const entriesOf = (folder: string): { files: string[]; directories: string[] } => {
    const next = steps[steps.indexOf(join(folder)) - 1];
    const names = next ? [basename(next)] : [];
    return next === file ? { files: names, directories: [] } : { files: [], directories: names };
  };
  const { useCaseSensitiveFileNames: isCaseSensitive } = ts.sys;
  const host: ts.ParseConfigHost = {
    ...ts.sys,
    readDirectory: (folder, extensions, exclude, include, depth) =>
      matchFiles(
        folder,
        extensions,
        exclude,
        include,
        isCaseSensitive,
        '/',
        depth,
        entriesOf,
        String,
      ),
  };
  return parseConfig(path, host).parsed.fileNames.some((name) => join(name) === file);
}

/** The files that a config extends directly. The last one wins. */
export function basesOf(path: string): string[] {
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  return [config?.extends ?? []].flat().flatMap((base: unknown) => {
    const file = ts.parseJsonText(
      path,
      JSON.stringify({ extends: base, files: [] }),
    ) as ts.TsConfigSourceFile;
    ts.parseJsonSourceFileConfigFileContent(file, ts.sys, dirname(path));
    return file.extendedSourceFiles?.slice(0, 1).map((name) => join(name)) ?? [];
  });
}

function parseConfig(
  path: string,
  host: ts.ParseConfigHost,
): { file: ts.TsConfigSourceFile; parsed: ts.ParsedCommandLine } {
  const file = ts.readJsonConfigFile(path, ts.sys.readFile);
  return {
    file,
    parsed: ts.parseJsonSourceFileConfigFileContent(file, host, dirname(path), {}, path),
  };
}
