// Whether a file can import a local module, and by what specifier.
import { dirname } from 'node:path';
import * as t from '@babel/types';
import ts from 'typescript';
import { sectionOf } from '../../../project/documents';
import { relativePath } from '../../../project/files';
import { declaredIn, INSTALLED_FIELDS } from '../../../project/manifest';
import type { Import } from '../../analyse/uses/use';
import type { Codebase } from '../../read/codebase';
import { isTypeScript } from '../../read/parse';
import { endingFor, isNodeEsModule } from './ending';

const { ModuleKind } = ts;

export interface Place {
  path: string;
  /** It has `export`, and no `module.exports`. */
  isEsModule: boolean;
}

/** A module that exists. */
export function placeOfModule({ texts }: Codebase, path: string): Place {
  return { path, isEsModule: /^export /m.test(texts.get(path) ?? '') };
}

export function isImportSyntax({ source, specifier: { key, parent } }: Import): boolean {
  return (
    source.isTypeScript || key === 'source' || ('callee' in parent && t.isImport(parent.callee))
  );
}

/** `byImport`: the file would use `import`, and not `require`. */
export function specifierOf(
  codebase: Codebase,
  { path, isEsModule }: Place,
  importer: string,
  byImport: boolean,
): string | undefined {
  if (forbidsExport(codebase, path)) return undefined;
  const isSameFormat = isNodeEsModule(codebase, importer) === isNodeEsModule(codebase, path);
  const isNear = codebase.packageOf(path) === codebase.packageOf(importer);
  // Another package gets a TypeScript module once it is built.
  const isBuilt = !isNear && isTypeScript(path);
  if (isEsModule && !(isSameFormat && (byImport || isBuilt))) return undefined;
  const mixes = isNear && codebase.configs.of(importer)?.options.allowJs;
  if (isTypeScript(importer) !== isTypeScript(path) && !isBuilt && !mixes) return undefined;

  const specifier = isNear
    ? relativePath(dirname(importer), path).replace(/^(?!\.\.\/)/, './')
    : specifierAcross(codebase, path, importer);
  const ending = endingFor(codebase, importer);
  if (isNear && ending === 'source') return specifier;
  const emitted = specifier?.replace(/\.([cm]?)ts$/, '.$1js');
  const needsExtension =
    ending !== 'none' && (ending === 'emitted' || isNodeEsModule(codebase, importer));
  return needsExtension ? emitted : emitted?.replace(/\.js$/, '');
}

/** Another package of a monorepo goes through the owner's name, if it depends on that. */
function specifierAcross(codebase: Codebase, path: string, importer: string): string | undefined {
  const { folder, manifest } = codebase.packageOf(path);
  const dependencies = declaredIn(codebase.packageOf(importer).manifest, INSTALLED_FIELDS);
  const isLinked = codebase.workspaceOf(path)?.folder === folder;
  if (!isLinked || !dependencies.some(([name]) => name === manifest.name)) return undefined;

  const [built = path] = isTypeScript(path) ? codebase.resolver.outputsOf(path) : [];
  const file = relativePath(folder, built);
  if (!manifest.exports) return `${manifest.name}/${file}`;
  const [subpath] =
    Object.entries(sectionOf(manifest, 'exports')).find(
      ([key, target]) => key.startsWith('.') && JSON.stringify(target).includes(`"./${file}"`),
    ) ?? [];
  return subpath && manifest.name + subpath.slice(1);
}

/** Under `verbatimModuleSyntax`, TypeScript that becomes CommonJS can't have the module's `export`. */
function forbidsExport(codebase: Codebase, path: string): boolean {
  const { verbatimModuleSyntax, module = ModuleKind.ESNext } =
    codebase.configs.of(path)?.options ?? {};
  const followsNode = module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
  const isCommonJs =
    module === ModuleKind.CommonJS ||
    path.endsWith('.cts') ||
    (followsNode && !isNodeEsModule(codebase, path));
  return Boolean(verbatimModuleSyntax) && isTypeScript(path) && isCommonJs;
}
