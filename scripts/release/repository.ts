// Where the repository is on the web, as its git remote says.
import { execaSync } from 'execa';

export interface Repository {
  /** Such as `https://example.com/team/causeway`. */
  url: string;
  /** Links lead to this commit, so that a page keeps the manual of its own version. */
  commit: string;
}

export function readRepository(): Repository {
  const git = (...args: string[]): string => execaSync('git', args).stdout;
  const remotes = git('remote').split('\n').filter(Boolean);
  const remote = remotes.length === 1 ? remotes[0] : remotes.find((name) => name === 'origin');
  if (remote === undefined) {
    throw new Error(
      'The published pages link to the repository, but it has no git remote "origin". Run "git remote add origin <url>".',
    );
  }
  const url = webAddressOf(git('remote', 'get-url', remote));
  if (url === undefined) {
    throw new Error(
      `The published pages link to the repository, but the git remote "${remote}" is not on a server. Run "git remote set-url ${remote} <url>".`,
    );
  }
  return { url, commit: git('rev-parse', 'HEAD') };
}

/** Leaves out the user name and password, which must never be published. */
export function webAddressOf(remote: string): string | undefined {
  // `git@host:path` is short for `ssh://git@host/path`.
  const address = remote.includes('://') ? remote : remote.replace(/^([^/]{2,}):\/?/, 'ssh://$1/');
  if (!URL.canParse(address)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(address);
  if (hostname === '') return undefined;
  // The port of ssh is not that of the website.
  const site = /^https?:$/.test(protocol) ? `${protocol}//${host}` : `https://${hostname}`;
  return site + pathname.replace(/(?:\.git)?\/*$/, '');
}

/** In the layout of GitHub, which GitLab also answers to. */
export function linkTo({ url, commit }: Repository, file: string): string {
  return `${url}/blob/${commit}/${file}`;
}
