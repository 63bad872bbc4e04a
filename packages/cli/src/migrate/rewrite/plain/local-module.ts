// The module that `--local` names: whether it may be written, and how each file imports it.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { sectionOf } from '../../../project/documents';
import {
  ancestorsOf,
  isInside,
  readTextIfExists,
  realPath,
  relativePath,
} from '../../../project/files';
import { ALL_FIELDS, declaredIn } from '../../../project/manifest';
import { UserError } from '../../../user-error';
import { LOCAL_MARK, type Codebase } from '../../read/codebase';
import { isTypeScript } from '../../read/parse';
import type { Source } from '../../read/source';
import { indentUnitOf } from '../layout';
import { localText, partsIn, type Style } from './local-text';
import { usesImports } from './new-imports';

export class LocalModule {
  readonly path: string;
  /** Missing for a new file. */
  readonly original: string | undefined;
  /** What the rewritten code takes from it. */
  readonly wanted = new Set<string>();
  private readonly style: Style;

  /** @param users The files that import verror, whose style it takes. */
  constructor(
    given: string,
    private readonly codebase: Codebase,
    users: Source[],
  ) {
    const existing = [...ancestorsOf(resolve(given))].find(existsSync) as string;
    this.path = join(realPath(existing), relativePath(existing, resolve(given)));
    if (!/(?<!\.d)\.[cm]?[jt]s$/.test(this.path))
      throw new UserError(
        `--local needs a JavaScript or TypeScript file, such as src/errors.ts. ${given} is none.`,
      );
    if (!isInside(codebase.root, this.path))
      throw new UserError(
        `${this.path} is outside the project. Give --local a file in ${codebase.root}.`,
      );
    this.original = readTextIfExists(this.path);
    if (this.original !== undefined && !this.original.includes(LOCAL_MARK)) {
      throw new UserError(
        `${this.path} exists, and causeway did not write it. Give --local the name of a new file.`,
      );
    }

    const isTyped = isTypeScript(this.path);
    const allowsBoth = codebase.configs.of(this.path)?.options.allowJs;
    if (users.length > 0 && users.every((user) => user.isTypeScript !== isTyped) && !allowsBoth) {
      const [language, extension] = isTyped ? ['JavaScript', '.js'] : ['TypeScript', '.ts'];
      throw new UserError(
        `The files that use verror are ${language}, and could not import ${given}. Give --local a ${extension} file.`,
      );
    }

    const [model] = users;
    const isByImport = this.original
      ? /^export /m.test(this.original)
      : users.length > 0 && users.every(usesImports);
    this.style = {
      isTypeScript: isTyped,
      isEsModule:
        isTyped || this.isNodeEsModule(this.path) || (isByImport && !this.path.endsWith('.cjs')),
      quote: model?.quote ?? "'",
      indent: model ? indentUnitOf(model) : '  ',
    };
  }

  /** Its new text, unless nothing uses it or it has all that is wanted. */
  text(): string | undefined {
    const present = partsIn(this.original ?? '');
    const missing = [...this.wanted].filter((part) => part !== 'VError' && !present.includes(part));
    if (this.wanted.size === 0 || (this.original !== undefined && missing.length === 0))
      return undefined;
    // A formatter may have been over it. Any other change is the user's, and must not be lost.
    const gist = (text: string): string => text.replace(/[\s'";,()]/g, '');
    if (
      this.original !== undefined &&
      gist(this.original) !== gist(localText(present, this.style))
    ) {
      throw new UserError(
        `${this.path} was edited, and now needs ${missing.join(', ')}. Add that by hand, or give --local the name of a new file.`,
      );
    }
    return localText([...present, ...missing], this.style);
  }

  /** How `source` imports it, if it can. */
  specifierFrom(source: Source): string | undefined {
    const { codebase, path, style } = this;
    const { allowJs } = codebase.configs.of(source.path)?.options ?? {};
    if (
      /\.d\.[cm]?ts$/.test(source.path) ||
      (style.isEsModule && !usesImports(source) && !style.isTypeScript)
    )
      return undefined;

    const [owner, importer] = [codebase.workspaceOf(path), codebase.workspaceOf(source.path)];
    if (owner !== importer) return this.specifierAcross(source);
    if (source.isTypeScript !== style.isTypeScript && !allowJs) return undefined;
    const specifier = relativePath(dirname(source.path), path).replace(/\.([cm]?)ts$/, '.$1js');
    return this.withExtensionFor(
      source,
      specifier.startsWith('../') ? specifier : `./${specifier}`,
    );
  }

  /** Another package of a monorepo goes through the owner's name, if it depends on that. */
  private specifierAcross(source: Source): string | undefined {
    const { codebase, path, style } = this;
    const [owner, importer] = [codebase.workspaceOf(path), codebase.workspaceOf(source.path)];
    const name = owner?.manifest.name;
    if (
      !owner ||
      !importer ||
      !declaredIn(importer.manifest, ALL_FIELDS).some(([key]) => key === name)
    )
      return undefined;
    if (source.isTypeScript && !style.isTypeScript) return undefined;

    const [built = path] = style.isTypeScript ? codebase.resolver.outputsOf(path) : [];
    const file = relativePath(owner.folder, built);
    if (!owner.manifest.exports)
      return this.withExtensionFor(source, `${name}/${file.replace(/\.ts$/, '.js')}`);
    const [subpath] =
      Object.entries(sectionOf(owner.manifest, 'exports')).find(
        ([key, target]) => key.startsWith('.') && JSON.stringify(target).includes(`"./${file}"`),
      ) ?? [];
    return subpath && name + subpath.slice(1);
  }

  private withExtensionFor(source: Source, specifier: string): string {
    const namesExtensions = source.syntax.specifiers.some(({ node }) =>
      /^['"]\..*\.js['"]$/.test(source.textOf(node)),
    );
    return namesExtensions || this.isNodeEsModule(source.path)
      ? specifier
      : specifier.replace(/\.js$/, '');
  }

  private isNodeEsModule(file: string): boolean {
    return (
      /\.m[jt]s$/.test(file) ||
      (!/\.c[jt]s$/.test(file) && this.codebase.workspaceOf(file)?.manifest.type === 'module')
    );
  }
}
