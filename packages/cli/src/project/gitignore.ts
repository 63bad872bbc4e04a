import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { ancestorsOf, isInside, readTextIfExists, relativePath } from './files';

export type IsIgnored = (path: string, isFolder: boolean) => boolean;

/** Says what git would of a path whose folder is not ignored itself. */
export function gitignoreOf(root: string): IsIgnored {
  const repository =
    [...ancestorsOf(root)].find((folder) => existsSync(join(folder, '.git'))) ?? root;
  const outer = rulesBelow(repository);
  // A project in an ignored folder, such as an installed package, goes by its own rules alone.
  const isInIgnored = [...ancestorsOf(root)].some((folder) => outer(folder, true));
  return isInIgnored ? rulesBelow(root) : outer;
}

function rulesBelow(top: string): IsIgnored {
  const cache = new Map<string, [folder: string, rules: Ignore][]>();

  /** The rule files that apply in `folder`, nearest first. */
  function rulesIn(folder: string): [string, Ignore][] {
    let rules = cache.get(folder);
    if (!rules) {
      const text = readTextIfExists(join(folder, '.gitignore'));
      const inherited = folder === top ? [] : rulesIn(dirname(folder));
      rules = text ? [[folder, ignore({ ignoreCase: false }).add(text)], ...inherited] : inherited;
      cache.set(folder, rules);
    }
    return rules;
  }

  return (path, isFolder) => {
    if (path === top || !isInside(top, path)) return false;
    for (const [folder, rules] of rulesIn(dirname(path))) {
      const { ignored, unignored } = rules.test(relativePath(folder, path) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}
