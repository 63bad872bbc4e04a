// What a program could notice that is not tied to one rewritten site.
import { join } from 'node:path';
import { readTextIfExists } from '../../project/files';
import { isPublishable } from '../../project/manifest';
import type { Workspace } from '../../project/project';
import { splitName } from '../../tree/lockfile/graph';
import { labelOf } from '../../tree/package';
import type { Edge } from '../../tree/walk';
import { NAMES } from '../analyse/obstacles/blockers';
import { isErrorName } from '../analyse/values/conventions';
import type { Codebase } from '../read/codebase';
import { placeAt, type Place, type Remarks } from '../read/remarks';
import { excerptOf } from '../read/source';
import type { Edited } from '../rewrite/edited';
import type { Outcome } from '../rewrite/passes';

const RECIPES: Record<string, string> = {
  pino: 'pino',
  winston: 'winston',
  bunyan: 'bunyan',
  '@opentelemetry/api': 'OpenTelemetry',
  log4js: 'JSON',
};
// Packages that read chains with a callable `cause`, and don't depend on verror for it.
const CHAIN_READERS = ['restify-errors', '@netflix/nerror'];
// The local class has the fields that verror had. Only these loggers called `cause()`.
const CALL_CAUSE = ['bunyan'];
const SERIALIZES =
  /(?:JSON\.stringify|Object\.(?:keys|entries|assign)|postMessage|\.(?:json|send)|\b\w*log(?:ger)?\.(?:trace|debug|info|warn|error|fatal|log))\(([^()]*)|\{\s*(\.\.\.[\w.]+\s*[,}])/gi;
// A value that is passed whole: no key, and nothing that a field is read from.
const WHOLE_VALUE = /(\w+)\s*(?=[,}\]]|$)/g;
const STRING = /(['"`]).*?\1/gs;

export function reviewProject(outcome: Outcome, edges: Edge[], remarks: Remarks): void {
  const { edited, converted } = outcome;
  const { codebase, imports } = outcome.flows;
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
  const hidesCause = converted.size > 0 || imports.some(({ entry }) => entry === 'native');
  reviewTexts(codebase, hidesCause, remarks);
  reviewPackages(codebase, edited, edges, hidesCause, remarks);
}

function reviewTexts({ texts }: Codebase, hidesCause: boolean, remarks: Remarks): void {
  for (const [path, text] of texts) {
    if (path.endsWith('.snap')) {
      const found = NAMES.exec(text);
      if (found) remarks.review('snapshot', placeAt(path, text, found.index), found[0]);
      continue;
    }
    if (/[\\/]__mocks__[\\/]verror\b/.test(path))
      remarks.review('mock', { path, line: 1 }, 'it mocks only the specifier verror');
    for (const { 0: code, 1: args, 2: spread, index } of hidesCause
      ? text.matchAll(SERIALIZES)
      : []) {
      const values = [...(args ?? spread ?? '').replace(STRING, "''").matchAll(WHOLE_VALUE)];
      if (values.some(([, name]) => isErrorName(name)))
        remarks.review(
          'serialized',
          placeAt(path, text, index),
          excerptOf(args ? `${code})` : code),
        );
    }
  }
}

function reviewPackages(
  codebase: Codebase,
  edited: Edited[],
  edges: Edge[],
  hidesCause: boolean,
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
    const recipe =
      Object.hasOwn(RECIPES, key) && (hidesCause || CALL_CAUSE.includes(key))
        ? RECIPES[key]
        : undefined;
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
