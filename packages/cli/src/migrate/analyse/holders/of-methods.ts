// The holders that need `cause` or `errors` to be a method, or `info` to be missing.
import type { ProjectFiles } from '../../read/project-files';
import { placeOf } from '../../read/remark-on';
import { isTest } from '../../read/roles';
import { sourceOf, type Source } from '../../read/source';
import { needsMethod, type Reader } from '../readers/find';
import { isOwner, type Method } from '../readers/methods';
import type { Survey } from '../survey';
import { isVError, type Import, type Use } from '../uses/use';
import { makersOf, type Holder } from './holder';

const CALLS_METHOD = /\.(cause|errors)\(\)/;

/** Why a reader breaks on a migrated error, and what mends it. */
export function faultOf({ kind, method }: Reader): Pick<Holder, 'what' | 'cure'> {
  if (kind === 'call') return { what: `calls \`${method}()\``, cure: 'readers' };
  if (kind === 'guard') return { what: `tests for a callable \`${method}\``, cure: 'readers' };
  if (kind === 'setter') return { what: 'sets the cause with `cause(err)`', cure: 'by-hand' };
  return { what: `takes \`${method}\` for a function`, cure: 'by-hand' };
}

export function* holdersOfMethods({
  flows,
  readers,
  aliases,
  infoTests,
}: Survey): Generator<Holder> {
  for (const reader of readers.filter(needsMethod)) {
    const { kind, source, member, method, maker } = reader;
    const fault = faultOf(reader);
    const isRewritten = source.isSelected && fault.cure === 'readers';
    if (isRewritten || (kind === 'other' && mayAssertForm(source))) continue;
    const holds = (origin: Import): boolean =>
      (!maker || maker.origin === origin) && hasMethod(origin, method);
    yield { place: placeOf(member), ...fault, holds };
  }
  for (const { path, method } of aliases.filter(({ source }) => !mayAssertForm(source))) {
    const what = `takes \`${method}\` for a function`;
    yield {
      place: placeOf(path),
      what,
      cure: 'by-hand',
      holds: (origin) => hasMethod(origin, method),
    };
  }
  for (const test of infoTests.filter((one) => !sourceOf(one).isSelected)) {
    const what = 'tests for an `info`, which every error of /native has';
    const holds = (origin: Import): boolean => isVError(origin) && hasMethod(origin, 'cause');
    yield { place: placeOf(test), what, cure: 'readers', holds };
  }
  yield* inUnparsedFiles(flows.codebase);
}

function* inUnparsedFiles(project: ProjectFiles): Generator<Holder> {
  for (const path of project.opaque) {
    const text = project.texts.get(path) ?? '';
    const call = !project.isSelected(path) && !path.endsWith('.snap') && CALLS_METHOD.exec(text);
    if (!call) continue;
    const method = call[1] as Method;
    const place = { path, text, offset: call.index };
    yield {
      place,
      what: `calls \`${method}()\``,
      cure: 'by-hand',
      holds: (origin) => hasMethod(origin, method),
    };
  }
}

/** A test that asserts the very form of `cause` has to change with the errors. */
function mayAssertForm(source: Source): boolean {
  return isTest(source.package, source.path);
}

function hasMethod(origin: Import, method: Method): boolean {
  const makesIt = (use: Use): boolean => use.kind === 'escape' || isOwner(use, method);
  return origin.entry === 'default' && makersOf(origin).some(makesIt);
}
