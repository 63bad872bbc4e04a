// e2e/distribution.test.ts publishes these pages, and runs their commands.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { publishedPage } from '../../scripts/release/page';
import { webAddressOf } from '../../scripts/release/repository';
import { createProject, REPOSITORY, run, tryRun } from '../kit/project';

const SITE = 'https://example.com/team/causeway';
const repository = { url: SITE, commit: 'abc' };

it.each([
  ['git@example.com:team/causeway.git', SITE],
  ['ssh://git@example.com:2222/team/causeway.git', SITE],
  ['https://name:secret@example.com/team/causeway.git/', SITE],
  ['http://example.com:8080/team/causeway', 'http://example.com:8080/team/causeway'],
  ['/srv/causeway.git', undefined],
  ['../causeway', undefined],
  ['C:\\causeway', undefined],
  ['file:///srv/causeway.git', undefined],
])('the remote %s is at %s', (remote, address) => {
  expect(webAddressOf(remote)).toBe(address);
});

it.each(readdirSync(join(REPOSITORY, 'packages')))('the page of %s needs no clone', (folder) => {
  const read = (file) => readFileSync(join(REPOSITORY, 'packages', folder, file), 'utf8');
  const page = publishedPage(JSON.parse(read('package.json')).name, read('README.md'), repository);
  expect(page).toMatch(/^## Install\n\n```sh\nnpm install .*\n```$/m);
  expect(page).not.toMatch(/\bclone\b|\.tgz|npx causeway/);
  const linked = [...page.matchAll(/\]\(.*?\/blob\/abc\/([^#)]+)/g)].map(([, file]) => file);
  expect(linked).toEqual(read('README.md').match(/docs\/[\w-]+\.md/g) ?? []);
  expect(linked.filter((file) => !existsSync(join(REPOSITORY, file)))).toEqual([]);
});

it.each([
  ['# zerr-compat', 'lacks the install steps'],
  ['The package is not on npm yet.\n```sh\na\n```\nRun `npm link`.', 'would say "npm link"'],
])('refuses the README %j', (readme, reason) => {
  expect(() => publishedPage('zerr-compat', readme, repository)).toThrow(reason);
});

it.each([
  [[], 'git remote add origin'],
  [['origin', '../elsewhere'], 'is not on a server'],
])('refuses to release with the remote %j', (remote, reason) => {
  const folder = createProject();
  run(folder, ['git', 'init', '--quiet']);
  if (remote.length > 0) run(folder, ['git', 'remote', 'add', ...remote]);
  const command = ['node_modules/.bin/tsx', 'scripts/release/index.ts'];
  expect(
    tryRun(
      folder,
      command.map((path) => join(REPOSITORY, path)),
    ),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(reason),
  });
});
