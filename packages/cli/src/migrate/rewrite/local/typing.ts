// The types that the project's TypeScript had for a library. Its module must take what those took.
import type { Flows } from '../../analyse/uses/flows';
import type { Import } from '../../analyse/uses/use';
import { Types } from '../../analyse/values/types';
import { memberName } from '../../analyse/syntax';
import type { Dialect } from '../../local-module/dialect';
import { childOf } from '../../read/parse';
import { declaredFor } from '../../read/settings';

export type Typing = Pick<Dialect, 'nativeTypes' | 'untyped' | 'openFields'>;

// Such a declaration takes the place of the package's own types.
const DECLARES_VERROR = /\bdeclare module ['"]verror['"]/;

/** `origins` are the imports of the library, before any has moved. */
export function typingOf(flows: Flows, origins: Import[]): Typing {
  const typed = origins.filter(({ source }) => source.isTypeScript);
  const untyped = typed.some(
    (origin) => origin.library.name === 'verror' && !hasTypes(flows, origin),
  );
  return {
    nativeTypes: typed.some(({ entry }) => entry === 'native'),
    untyped,
    openFields: untyped && usesUndeclaredField(flows),
  };
}

function hasTypes({ codebase }: Flows, { source, entry, packageName }: Import): boolean {
  if (entry === 'native' || packageName !== 'verror') return true;
  if (codebase.hasText(DECLARES_VERROR)) return false;
  const isInstalled = /\.d\.[cm]?ts$/.test(
    codebase.resolver.typesOf(source.path, packageName) ?? '',
  );
  return isInstalled || declaredFor(codebase, source.path).includes('@types/verror');
}

/** As `err.status = 404` does. */
function usesUndeclaredField({ codebase, sources }: Flows): boolean {
  const typed = sources.filter(({ isTypeScript }) => isTypeScript);
  const types = new Types(codebase, typed);
  return typed
    .flatMap(({ syntax }) => syntax.members)
    .some((member) => {
      const [object, name] = [childOf(member, 'object'), memberName(member.node)];
      return types.isVError(object) && (name === undefined || !types.declares(object, name));
    });
}
