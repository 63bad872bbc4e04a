// Resolves imports with TypeScript, so aliases, `exports` and `imports` count as they do in the project.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { isInside, realPath } from '../../project/files';
import type { Workspace } from '../../project/project';
import type { Config, Configs } from './configs';

const TYPESCRIPT_FILE = /\.([cm]?)tsx?$/;
const IN_PACKAGE = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/;

export class Resolver {
  private readonly caches = new Map<Config | undefined, ts.ModuleResolutionCache>();
  /** Where the specifiers lead that this run has written. The file may not exist yet. */
  private readonly written = new Map<string, string>();
  /** The source of each declaration file that a build writes, whether or not it has run. */
  private readonly sourcesByOutput = new Map<string, string>();
  /** The folder of each workspace, by the link that an install would make to it. */
  private readonly links: Map<string, string>;
  private readonly host: ts.ModuleResolutionHost;

  constructor(
    private readonly root: string,
    workspaces: Workspace[],
    files: string[],
    private readonly configs: Configs,
  ) {
    for (const file of files.filter((name) => TYPESCRIPT_FILE.test(name))) {
      for (const output of this.outputsOf(file)) {
        this.sourcesByOutput.set(output.replace(/\.([cm]?)js$/, '.d.$1ts'), file);
      }
    }
    this.links = new Map(
      workspaces.flatMap(({ folder, manifest: { name }, isRoot }) =>
        typeof name === 'string' && !isRoot ? [[join(root, 'node_modules', name), folder]] : [],
      ),
    );
    this.host = {
      fileExists: (path) => ts.sys.fileExists(this.actual(path)),
      readFile: (path) => ts.sys.readFile(this.actual(path)),
      realpath: (path) => (existsSync(this.actual(path)) ? realPath(this.actual(path)) : path),
    };
  }

  /** The file that has the types of a module. For another package of the project, that is its source. */
  typesOf(importer: string, specifier: string): string | undefined {
    const config = this.configs.of(importer);
    // A bundler's rules take in what each of the others allows.
    const options: ts.CompilerOptions = {
      ...config?.options,
      allowJs: true,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    };
    const cache = this.caches.get(config) ?? ts.createModuleResolutionCache(this.root, String);
    this.caches.set(config, cache);
    const request = [specifier, importer, options, this.host, cache, undefined] as const;
    for (const mode of [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const) {
      const { resolvedModule } = ts.resolveModuleName(...request, mode);
      if (resolvedModule) return this.actual(resolvedModule.resolvedFileName);
    }
    return undefined;
  }

  /** The file that has the code of a module. */
  codeOf(importer: string, specifier: string): string | undefined {
    const file = this.written.get(`${importer}\0${specifier}`) ?? this.typesOf(importer, specifier);
    const script = file?.replace(/\.d\.([cm]?)ts$/, '.$1js');
    return script && !/\.d\.[cm]?ts$/.test(importer) && existsSync(script) ? script : file;
  }

  addImport(importer: string, specifier: string, file: string): void {
    this.written.set(`${importer}\0${specifier}`, file);
  }

  /** Where a build may put the JavaScript of `file`, likeliest first. Without `rootDir` it can't be certain. */
  outputsOf(file: string): string[] {
    const config = this.configs.of(file);
    const { outDir, rootDir, composite } = config?.options ?? {};
    if (!config || !outDir) return [];
    const folder = dirname(config.path);
    const roots = rootDir ? [rootDir] : composite ? [folder] : [join(folder, 'src'), folder];
    return roots
      .filter((root) => isInside(root, file))
      .map((root) => join(outDir, relative(root, file)).replace(TYPESCRIPT_FILE, '.$1js'));
  }

  private actual(path: string): string {
    const [link = ''] = IN_PACKAGE.exec(join(path)) ?? [];
    const folder = this.links.get(link);
    const linked = folder ? join(folder, relative(link, path)) : join(path);
    return this.sourcesByOutput.get(linked) ?? linked;
  }
}
