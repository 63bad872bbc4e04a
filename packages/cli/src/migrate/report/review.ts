// What a program could notice that is not tied to one rewritten site.
import { groupBy } from '../../group-by';
import { specifiersIn } from '../../project/imports';
import { isPublishable } from '../../project/manifest';
import type { Workspace } from '../../project/project';
import { splitName } from '../../tree/lockfile/graph';
import { labelOf } from '../../tree/package';
import { NAMES } from '../analyse/obstacles/blockers';
import { isVError } from '../analyse/uses/use';
import { isErrorName } from '../analyse/values/conventions';
import type { Codebase } from '../read/codebase';
import { libraryModuleOf } from '../read/library-module';
import { excerptOf, inManifest } from '../read/remark-on';
import { type Place } from '../read/remarks';
import { isForDevelopment, isTest } from '../read/roles';
import { majorOf } from '../read/settings';
import type { Goal } from '../read/goal';
import type { Outcome } from '../rewrite/rewrite';
import { reviewPino } from './pino';

// The local class lists its fields as verror did. Of these loggers, only bunyan called `cause()`.
const RECIPES = new Map([
  ['pino', 'pino'],
  ['winston', 'winston'],
  ['bunyan', 'bunyan'],
  ['@opentelemetry/api', 'OpenTelemetry'],
  ['log4js', 'JSON'],
]);
// Packages that read chains with a callable `cause`, and don't depend on verror for it.
const CHAIN_READERS = ['restify-errors', '@netflix/nerror'];
// `Object.assign` copies the fields of every argument but its first.
const SERIALIZES =
  /(?:(?:JSON\.stringify|Object\.(?:keys|entries)|postMessage|\.(?:json|send)|\b\w*log(?:ger)?\.(?:trace|debug|info|warn|error|fatal|log))\(|Object\.assign\([^(),]*,)([^()]*)|\{\s*(\.\.\.[\w.]+\s*[,}])/gi;
// A value that is passed whole: no key, and nothing that a field is read from.
const WHOLE_VALUE = /\b(\w+)\s*(?=[,}\]]|$)/g;
const GETS_NEW_ERROR = /\b\w+(?= = (?:new )?[\w.]*[eE]rror\()/g;
const CAUSE_KEY = /\bjse_cause\b/g;
// A comparison with an object that has the key `cause`, up to where the next statement or error begins.
const ASSERTS_CAUSE =
  /(?:[eE]qual|eql|MatchObject)\((?:(?!\bexpect\(|Error\(|\n\n)[^;])*?[{,]\s*['"]?cause['"]?:/g;
const ERROR_SNAPSHOT = /\btoThrowErrorMatching(?:Inline)?Snapshot\b/g;
const STRING = /(['"`]).*?\1/gs;

export function reviewProject(
  outcome: Outcome,
  { to, from = 'verror', shortMessages }: Goal,
): void {
  const { edited, converted, changesErrors } = outcome;
  const { codebase, imports } = outcome.flows;
  const { remarks, opaque, texts } = codebase;
  for (const { path, text = '', reason } of remarks.skipped) {
    const offset = text.search(/verror|VError|require|import/);
    if (opaque.has(path)) remarks.reviewAt('unread', { path, text, offset }, reason);
  }
  if (!changesErrors) return;
  const isOfVError = from === 'verror';
  // What follows is about verror and error 10. The other libraries' modules have a note of their own.
  if (!isOfVError && to === 'local') return;

  const hidesCause = converted.size > 0 || imports.some(({ entry }) => entry === 'native');
  const hasLocalClass =
    isOfVError && imports.some((origin) => origin.entry === 'local' && isVError(origin));
  for (const [path, text] of texts) {
    const at = (offset: number): Place => ({ path, text, offset });
    if (/[\\/]__mocks__[\\/]verror\b/.test(path))
      remarks.reviewAt('mock', at(0), 'it mocks only the specifier verror');
    if (hasLocalClass && text.includes('cause') && !codebase.ownModules.has(path)) {
      for (const { index } of [...text.matchAll(CAUSE_KEY), ...text.matchAll(ASSERTS_CAUSE)])
        remarks.reviewAt('cause-key', at(index), excerptOf(lineAt(text, index)));
    }
    if (path.endsWith('.snap')) {
      const found = NAMES.exec(text);
      if (found) remarks.reviewAt('snapshot', at(found.index), found[0]);
    } else if (hidesCause) {
      for (const [offset, code] of serializersIn(text))
        remarks.reviewAt('serialized', at(offset), excerptOf(code));
    }
  }
  const shipped = edited.flatMap(({ path, original }) => {
    const own = codebase.workspaceOf(path);
    const isCode = original !== undefined && texts.has(path);
    return own && isCode && !isForDevelopment(own, path) ? own : [];
  });
  for (const workspace of new Set(shipped)) {
    if (isPublishable(workspace.manifest))
      remarks.reviewAt('published', inManifest(workspace, 'name'), String(workspace.manifest.name));
  }
  reviewDependencies(codebase, hidesCause);
  if (!shortMessages) reviewPino(codebase);
  if (isOfVError) reviewTestsOnly(outcome);
  reviewSnapshotTests(codebase);
}

function lineAt(text: string, offset: number): string {
  const [line = ''] = text.slice(text.lastIndexOf('\n', offset) + 1).split('\n', 1);
  return line.trim();
}

/** The calls and spreads that take an error, going by its name or by what its variable was given. */
function* serializersIn(text: string): Generator<[offset: number, code: string]> {
  const made: string[] = text.match(GETS_NEW_ERROR) ?? [];
  for (const { 0: code, 1: args, 2: spread = '', index } of text.matchAll(SERIALIZES)) {
    const values = [...(args ?? spread).replace(STRING, "''").matchAll(WHOLE_VALUE)];
    if (values.some(([, name = '']) => isErrorName(name) || made.includes(name)))
      yield [index, args ? `${code})` : code];
  }
}

function reviewDependencies({ edges, workspaces, remarks }: Codebase, hidesCause: boolean): void {
  const said = new Set<string>();
  for (const { key, dependent, installed, path } of edges) {
    const recipe = (hidesCause || key === 'bunyan') && RECIPES.get(key);
    const isVErrorUser = key === 'verror' && !dependent.workspace;
    const subject = isVErrorUser ? dependent : installed;
    const what = recipe ? `use the recipe "${recipe}" for ${key}` : labelOf(subject);
    if (!(recipe || isVErrorUser || CHAIN_READERS.includes(key)) || said.has(what)) continue;
    said.add(what);
    const [top, direct = installed.name] = path;
    const [name] = splitName(direct);
    const owner = workspaces.find(({ manifest }) => manifest.name === top) ?? workspaces[0];
    const via = name === (recipe ? key : subject.name) ? '' : `, which ${name} brings in`;
    const place = inManifest(owner as Workspace, name);
    remarks.reviewAt(recipe ? 'logger' : 'chain-reader', place, what + via);
  }
}

function reviewTestsOnly({ flows: { codebase }, edited }: Outcome): void {
  const importers = [...codebase.texts].filter(([, text]) =>
    specifiersIn(text).some((specifier) => libraryModuleOf(specifier)?.library.name === 'verror'),
  );
  for (const [own, files] of groupBy(importers, ([path]) => codebase.packageOf(path))) {
    const hasModule = codebase.filesOf(own).some((path) => codebase.ownModules.has(path));
    if (hasModule || !files.every(([path]) => isTest(own, path))) continue;
    for (const [path, text] of files.filter(([file]) => edited.some((one) => one.path === file))) {
      const offset = text.indexOf('verror');
      codebase.remarks.reviewAt(
        'tests-only',
        { path, text, offset },
        excerptOf(lineAt(text, offset)),
      );
    }
  }
}

function reviewSnapshotTests(codebase: Codebase): void {
  for (const [path, text] of codebase.texts) {
    const found = [...text.matchAll(ERROR_SNAPSHOT)];
    if (found.length === 0 || (majorOf(codebase, path, 'jest') ?? 0) < 30) continue;
    for (const { index: offset } of found)
      codebase.remarks.reviewAt(
        'snapshot-cause',
        { path, text, offset },
        excerptOf(lineAt(text, offset)),
      );
  }
}
