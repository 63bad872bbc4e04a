// The folders that TypeScript compiles. It mirrors the innermost folder that has all of a build's
// files, so one import from outside that folder moves the whole output: `dist/` becomes `dist/src/`.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ancestorsOf, commonFolder, isInside } from '../../project/files';

export interface Build {
  /** The folder that the output mirrors. */
  top: string;
  /** The files that the tsconfig names. It also compiles what they import. */
  files: Set<string>;
}

export class Builds {
  private readonly byFolder = new Map<string, Build[]>();

  constructor(private readonly root: string) {}

  /** Those of the tsconfig files beside and above `file` that write to a folder of their own. */
  around(file: string): Build[] {
    return [...ancestorsOf(dirname(file))]
      .filter((folder) => isInside(this.root, folder))
      .flatMap((folder) => {
        const builds = this.byFolder.get(folder) ?? buildsIn(folder);
        this.byFolder.set(folder, builds);
        return builds;
      });
  }
}

function buildsIn(folder: string): Build[] {
  const names = ts.sys.directoryExists(folder) ? readdirSync(folder) : [];
  // A base file has no `include` of its own, and so would seem to compile everything.
  const configs = names.filter((name) => /^tsconfig(?!\.base\.)(?:\..+)?\.json$/.test(name));
  return configs.flatMap((name) => {
    const file = ts.readJsonConfigFile(join(folder, name), ts.sys.readFile);
    const { options, fileNames } = ts.parseJsonSourceFileConfigFileContent(file, ts.sys, folder);
    const files = fileNames
      .filter((path) => !/\.d\.[cm]?ts$|\.json$/.test(path))
      .map((path) => join(path));
    if (files.length === 0 || !(options.outDir || options.rootDir)) return [];
    const top = options.rootDir ?? commonFolder([...new Set(files.map(dirname))]);
    return { top: join(top), files: new Set(files) };
  });
}
