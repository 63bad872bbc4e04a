// What git says of a project. Without git, or outside a repository, only the .gitignore files count.
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { ancestorsOf, relativePath } from './files';
import { gitignoreOf } from './gitignore';

export class Git {
  /** False too for a project in an ignored folder, such as an installed package. */
  private readonly knowsProject: boolean;

  constructor(private readonly root: string) {
    // It exits with 1 for a path that is not ignored, and with 128 outside a repository.
    this.knowsProject = this.run(['check-ignore', '--no-index', '--quiet', '.']).status === 1;
  }

  /** Those of `paths` that git would not add. They need not exist. */
  ignoredAmong(paths: string[]): Set<string> {
    if (this.knowsProject) {
      const input = paths.map((path) => `./${relativePath(this.root, path)}\0`).join('');
      const { status, paths: ignored } = this.run(
        ['check-ignore', '--no-index', '--stdin', '-z'],
        input,
      );
      if (status === 0 || status === 1) return new Set(ignored);
    }
    const isIgnored = gitignoreOf(this.root);
    const isInIgnored = (path: string): boolean =>
      [...ancestorsOf(dirname(path))].some((folder) => isIgnored(folder, true));
    return new Set(paths.filter((path) => isIgnored(path, false) || isInIgnored(path)));
  }

  /** The files that were committed although a rule ignores them. */
  trackedAndIgnored(): string[] {
    const args = ['ls-files', '--cached', '--ignored', '--exclude-standard', '-z'];
    return this.knowsProject ? this.run(args).paths : [];
  }

  private run(args: string[], input = ''): { status: number | null; paths: string[] } {
    const options = { cwd: this.root, input, encoding: 'utf8', maxBuffer: Infinity } as const;
    const { status, stdout } = spawnSync('git', args, options);
    const names = (stdout ?? '').split('\0').filter(Boolean);
    return { status, paths: names.map((name) => join(this.root, name)) };
  }
}
