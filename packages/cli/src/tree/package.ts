import type { Document } from '../project/documents';
import type { Workspace } from '../project/project';

/** One installed or locked copy of a package, or one of the project's own. */
export interface Package {
  name: string;
  version: string;
  /** Set for the project's own packages. */
  workspace?: Workspace | undefined;
  /** These two are set for a package that was read from the disk. */
  folder?: string;
  manifest?: Document;
  /** What the lockfile's reader calls it. For npm, that is its folder. */
  lockedId?: string;
  /** Where the lockfile says that it is fetched from. */
  source?: string | undefined;
  /** A link to a folder, which is nobody's published library whatever its name. */
  isLinked: boolean;
  /** It came inside another package's tarball, where no override reaches. */
  isBundled: boolean;
  /** Another package's npm-shrinkwrap.json pins it, and npm lets no override change that. */
  isShrinkwrapped?: boolean;
  /** The lockfile restricts it to an operating system or a processor. */
  isForSomePlatforms?: boolean | undefined;
  dependencies(): Dependency[];
}

export interface Dependency {
  /** The name that the dependent loads it by. */
  key: string;
  /** What the dependent asks for, where the install records that. */
  range?: string | undefined;
  installed: Package;
}

export function labelOf({ name, version, workspace }: Package): string {
  return workspace ? name : `${name}@${version}`;
}
