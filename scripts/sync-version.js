// Carries the version that changesets has set to the root's manifest, and to the READMEs' tarball names.
import { readFileSync, writeFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

const { version } = JSON.parse(readFileSync('packages/cli/package.json', 'utf8'));

/**
 * @param {string} file
 * @param {RegExp} pattern
 */
const update = (file, pattern) =>
  writeFileSync(file, readFileSync(file, 'utf8').replace(pattern, version));

update('package.json', /(?<="version": ")[^"]+/);
for (const file of globSync(['README.md', 'packages/*/README.md']))
  update(file, /(?<=-)\d+\.\d+\.\d+\S*(?=\.tgz)/g);
