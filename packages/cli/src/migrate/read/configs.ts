import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ancestorsOf, isInside } from '../../project/files';
import type { Remarks } from './remarks';

export interface Config {
  path: string;
  options: ts.CompilerOptions;
  /** This file, then those that it extends. */
  files: string[];
}

/** The project's tsconfig.json and jsconfig.json files, each read once. */
export class Configs {
  private readonly byFolder = new Map<string, Config | undefined>();

  constructor(
    private readonly root: string,
    private readonly remarks: Remarks,
  ) {}

  /** The nearest one above `file`. */
  of(file: string): Config | undefined {
    for (const folder of ancestorsOf(dirname(file))) {
      if (!isInside(this.root, folder)) return undefined;
      if (!this.byFolder.has(folder)) {
        const path = ['tsconfig.json', 'jsconfig.json']
          .map((name) => join(folder, name))
          .find(existsSync);
        this.byFolder.set(folder, path === undefined ? undefined : this.read(path));
      }
      const config = this.byFolder.get(folder);
      if (config) return config;
    }
    return undefined;
  }

  private read(path: string, isReferenced = false): Config | undefined {
    const file = ts.readJsonConfigFile(path, ts.sys.readFile);
    // Only the options are wanted, so no folder is listed.
    const host = { ...ts.sys, readDirectory: () => [] };
    const parsed = ts.parseJsonSourceFileConfigFileContent(file, host, dirname(path), {}, path);
    const [syntaxError] = ts.getConfigFileParsingDiagnostics({ ...parsed, errors: [] });
    if (syntaxError) {
      const reason = ts.flattenDiagnosticMessageText(syntaxError.messageText, ' ');
      this.remarks.skip(path, `it does not parse, so its settings are not known: ${reason}`, '');
      return undefined;
    }
    // A solution file has no options of its own. Its first reference is the application, as a rule.
    const [first] = parsed.projectReferences ?? [];
    if (first && parsed.raw?.files?.length === 0 && !isReferenced)
      return this.read(ts.resolveProjectReferencePath(first), true);
    return { path, options: parsed.options, files: [path, ...(file.extendedSourceFiles ?? [])] };
  }
}
