// Which files can make the errors that a given file gets to see.
import { specifiersIn } from '../../../project/imports';
import { ALL_FIELDS, declaredIn } from '../../../project/manifest';
import type { Workspace } from '../../../project/project';
import type { Codebase } from '../../read/codebase';
import { TEST_FILE } from '../../read/roles';

export type Reaches = (file: string) => boolean;

const COMPUTED_IMPORT = /\b(?:require|import)\(\s*(?!['"][^'"]*['"]\s*\))\S/;

export function reachFinder(codebase: Codebase): (file: string) => Reaches {
  const known = new Map<string, Reaches>();
  return (file) => {
    // A snapshot sees what its test does.
    const path = file.replace(/[\\/]__snapshots__([\\/].*)\.snap$/, '$1');
    const reaches =
      known.get(path) ??
      (TEST_FILE.test(path) ? ofTest(codebase, path) : ofPackage(codebase, path, true));
    known.set(path, reaches);
    return reaches;
  };
}

/** Nothing imports a test, so it sees only what it loads itself. */
function ofTest(codebase: Codebase, test: string): Reaches {
  const loaded = new Set([test]);
  for (const file of loaded) {
    const text = codebase.texts.get(file);
    if (text === undefined || COMPUTED_IMPORT.test(text)) return ofPackage(codebase, test, false);
    for (const specifier of specifiersIn(text)) {
      const target = codebase.resolver.codeOf(file, specifier);
      const isLost =
        target === undefined &&
        /^[.#~]|^@\//.test(specifier) &&
        !/\.(?:json|s?css|svg|png)$/.test(specifier);
      if (isLost) return ofPackage(codebase, test, false);
      if (target && !/node_modules|\.json$/.test(target.slice(codebase.root.length)))
        loaded.add(target);
    }
  }
  return (file) => loaded.has(file);
}

/** Errors come up from the packages that one depends on. A callback also hands them down into it. */
function ofPackage(codebase: Codebase, file: string, withDependents: boolean): Reaches {
  const { workspaces } = codebase;
  const own = codebase.workspaceOf(file);
  if (!own || own.isRoot) return () => true;
  const dependsOn = ({ manifest }: Workspace, other: Workspace): boolean =>
    declaredIn(manifest, ALL_FIELDS).some(([name]) => name === other.manifest.name);

  const reached = new Set([own]);
  const widen = (isNext: (found: Workspace, other: Workspace) => boolean): void => {
    for (const found of reached)
      workspaces.filter((other) => isNext(found, other)).forEach((other) => reached.add(other));
  };
  if (withDependents) widen((found, other) => dependsOn(other, found));
  widen(dependsOn);
  return (other) => reached.has(codebase.workspaceOf(other) ?? own);
}
