// Resolves imports with TypeScript, so aliases, `exports` and `imports` count as they do in the project.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { isInside, realPath } from '../../project/files';
import type { Workspace } from '../../project/project';
import type { Config, Configs } from './configs';

const TYPESCRIPT_FILE = /\.([cm]?)tsx?$/;

export class Resolver {
  private readonly caches = new Map<
    Config | undefined,
    [ts.CompilerOptions, ts.ModuleResolutionCache]
  >();
  /** The source of each declaration file that a build writes, whether or not it has run. */
  private readonly sourcesByOutput = new Map<string, string>();
  private readonly links: [link: string, folder: string][];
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
    // The links that an install would make, so that the project need not be installed.
    this.links = workspaces.flatMap(({ folder, manifest: { name }, isRoot }) =>
      typeof name === 'string' && !isRoot ? [[join(root, 'node_modules', name), folder]] : [],
    );
    this.host = {
      fileExists: (path) => ts.sys.fileExists(this.actual(path)),
      readFile: (path) => ts.sys.readFile(this.actual(path)),
      realpath: (path) => (existsSync(this.actual(path)) ? realPath(this.actual(path)) : path),
    };
  }

  /** The file that has the types of a module. For another package of the project, that is its source. */
  typesOf(importer: string, specifier: string): string | undefined {
    const [options, cache] = this.settingsFor(this.configs.of(importer));
    for (const mode of [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const) {
      const { resolvedModule } = ts.resolveModuleName(
        specifier,
        importer,
        options,
        this.host,
        cache,
        undefined,
        mode,
      );
      if (resolvedModule) return this.actual(join(resolvedModule.resolvedFileName));
    }
    return undefined;
  }

  /** The file that has the code of a module. */
  codeOf(importer: string, specifier: string): string | undefined {
    const file = this.typesOf(importer, specifier);
    const script = file?.replace(/\.d\.([cm]?)ts$/, '.$1js');
    return script && !/\.d\.[cm]?ts$/.test(importer) && existsSync(script) ? script : file;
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
    const [link, folder] =
      this.links.find(([from]) => join(path).startsWith(join(from, '/'))) ?? [];
    const linked = link && folder ? join(folder, relative(link, path)) : join(path);
    return this.sourcesByOutput.get(linked) ?? linked;
  }

  private settingsFor(config: Config | undefined): [ts.CompilerOptions, ts.ModuleResolutionCache] {
    let settings = this.caches.get(config);
    if (!settings) {
      // A bundler's rules take in what each of the others allows.
      const options: ts.CompilerOptions = {
        ...config?.options,
        allowJs: true,
        module: ts.ModuleKind.Preserve,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
      };
      settings = [options, ts.createModuleResolutionCache(this.root, (name) => name, options)];
      this.caches.set(config, settings);
    }
    return settings;
  }
}
