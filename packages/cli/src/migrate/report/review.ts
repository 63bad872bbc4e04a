// What a program could notice that is not tied to one rewritten site.
import { join } from 'node:path';
import ts from 'typescript';
import { isInside, readTextIfExists } from '../../project/files';
import { isPublishable } from '../../project/manifest';
import type { Workspace } from '../../project/project';
import { splitName } from '../../tree/lockfile/graph';
import { labelOf } from '../../tree/package';
import type { Edge } from '../../tree/walk';
import { isErrorName } from '../analyse/values/conventions';
import type { Codebase } from '../read/codebase';
import type { Config } from '../read/configs';
import { isTypeScript } from '../read/parse';
import { placeAt, type Place, type Remarks } from '../read/remarks';
import type { Edited } from '../rewrite/passes';

const RECIPES: Record<string, string> = {
  pino: 'pino',
  winston: 'winston',
  bunyan: 'bunyan',
  '@opentelemetry/api': 'OpenTelemetry',
  log4js: 'JSON',
};
// Packages that read chains with a callable `cause`, and don't depend on verror for it.
const CHAIN_READERS = ['restify-errors', '@netflix/nerror'];
const SERIALIZES =
  /(?:JSON\.stringify\(\s*|\{\s*\.\.\.|Object\.(?:keys|entries)\(|Object\.assign\(\{\},\s*|postMessage\(|\.json\()([\w.]+)\s*[,)}]/g;

export function reviewProject(
  codebase: Codebase,
  edited: Edited[],
  edges: Edge[],
  remarks: Remarks,
): void {
  for (const { path, text = '', reason } of remarks.skipped.filter(({ path }) =>
    codebase.opaque.has(path),
  )) {
    remarks.review(
      'unread',
      placeAt(path, text, text.search(/verror|VError|require|import/)),
      reason,
    );
  }
  if (edited.length === 0) return;
  reviewConfigs(codebase, edited, remarks);
  reviewTexts(codebase, remarks);
  reviewPackages(codebase, edited, edges, remarks);
}

function reviewConfigs({ root, configs }: Codebase, edited: Edited[], remarks: Remarks): void {
  const addsCause = ({ text, original = '' }: Edited): boolean =>
    text.split(/\bcause\b/).length > original.split(/\bcause\b/).length;
  for (const { path } of edited.filter(addsCause)) {
    const config = configs.of(path);
    if (!config || !(isTypeScript(path) || config.options.checkJs)) continue;
    const libs = libsOf(config);
    if (libs.some((lib) => /^es(?:next|202[2-9]|20[3-9]\d)(?:\.error)?$/.test(lib))) continue;
    // The file that sets it now is the one to change, though many may extend it.
    const own = config.files.filter(
      (file) => isInside(root, file) && !file.includes('node_modules'),
    );
    const [place = { path: config.path, line: 1 }] = ['"lib"', '"target"'].flatMap((key) =>
      own.flatMap((file) => placeOfText(file, key) ?? []),
    );
    const list = [...libs, 'es2022.error'].map((lib) => `"${lib}"`).join(', ');
    remarks.review('tsconfig-lib', place, `set "lib": [${list}] in "compilerOptions"`);
  }
}

function libsOf({ options }: Config): string[] {
  if (options.lib) return options.lib.map((file) => file.replace(/^lib\.|\.d\.ts$/g, ''));
  // With no `lib`, TypeScript takes that of the target, and the browser's.
  const [, edition = 'es5'] = /^lib\.(es\w+)/.exec(ts.getDefaultLibFileName(options)) ?? [];
  return [edition, 'dom', ...(edition === 'es5' ? [] : ['dom.iterable'])];
}

function reviewTexts({ texts }: Codebase, remarks: Remarks): void {
  for (const [path, text] of texts) {
    if (path.endsWith('.snap')) {
      const found = /\b(?:[SVW]Error|MultiError|jse_\w+)\b/.exec(text);
      if (found) remarks.review('snapshot', placeAt(path, text, found.index), found[0]);
      continue;
    }
    if (/[\\/]__mocks__[\\/]verror\b/.test(path))
      remarks.review('mock', { path, line: 1 }, 'it does not mock verror/native');
    for (const { 0: code, 1: name = '', index } of text.matchAll(SERIALIZES)) {
      if (isErrorName(name.replace(/.*\./, '')))
        remarks.review('serialized', placeAt(path, text, index), code.replace(/\s+/g, ' '));
    }
  }
}

function reviewPackages(
  codebase: Codebase,
  edited: Edited[],
  edges: Edge[],
  remarks: Remarks,
): void {
  const changed = new Set(edited.flatMap(({ path }) => codebase.workspaceOf(path) ?? []));
  const inManifest = ({ folder }: Workspace, key: string): Place => {
    const path = join(folder, 'package.json');
    return placeOfText(path, JSON.stringify(key)) ?? { path, line: 1 };
  };
  for (const workspace of changed) {
    if (isPublishable(workspace.manifest))
      remarks.review('published', inManifest(workspace, 'name'), String(workspace.manifest.name));
  }

  const said = new Set<string>();
  for (const { key, dependent, installed, path } of edges) {
    const [top, direct = installed.name] = path;
    const owner =
      codebase.workspaces.find(({ manifest }) => manifest.name === top) ??
      (codebase.workspaces[0] as Workspace);
    const recipe = Object.hasOwn(RECIPES, key) ? RECIPES[key] : undefined;
    const reader = CHAIN_READERS.includes(key)
      ? installed
      : key === 'verror' && !dependent.workspace && dependent;
    const what = recipe
      ? `use the recipe "${recipe}" for ${key}`
      : reader
        ? labelOf(reader)
        : undefined;
    if (what === undefined || said.has(what)) continue;
    said.add(what);
    const [name] = splitName(direct);
    const via = name === (reader ? reader.name : key) ? '' : `, which ${name} brings in`;
    remarks.review(recipe ? 'logger' : 'chain-reader', inManifest(owner, name), what + via);
  }
}

function placeOfText(path: string, wanted: string): Place | undefined {
  const text = readTextIfExists(path) ?? '';
  return text.includes(wanted) ? placeAt(path, text, text.indexOf(wanted)) : undefined;
}
