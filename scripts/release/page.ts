// A package's README is written for someone with a clone. This makes it one for a registry's visitors.
import { LIBRARIES } from '../../packages/cli/src/libraries';
import { linkTo, type Repository } from './repository';

const CLI = '@causeway/cli';

/** From that sentence to the end of the commands that follow it. */
const INSTALL_FROM_CLONE = /^The package is not on npm yet\.[^]*?^```sh\n[^]*?^```$/m;
const LINK_AND_RUN = /`npm link`\s+in\s+the\s+clone,\s+and\s+then\s+`causeway /g;
const PAGE_OF_MANUAL = /`(docs\/[\w-]+\.md(?:#[\w-]+)?)`/g;
const NEEDS_CLONE = /not on npm|npm link|npm run setup|\.\.\/causeway/;

export function publishedPage(name: string, readme: string, repository: Repository): string {
  if (!INSTALL_FROM_CLONE.test(readme))
    throw new Error(`The README of ${name} lacks the install steps that the release replaces.`);
  const page = readme
    .replace(INSTALL_FROM_CLONE, ['```sh', installCommandOf(name), '```'].join('\n'))
    // On npm, the bare name `causeway` is someone else's package.
    .replace(LINK_AND_RUN, `\`npx ${CLI} `)
    .replace(PAGE_OF_MANUAL, (_, file: string) => `[${file}](${linkTo(repository, file)})`);
  const [leftover] = NEEDS_CLONE.exec(page) ?? [];
  if (leftover)
    throw new Error(
      `The published README of ${name} would say "${leftover}", which needs a clone.`,
    );
  return page;
}

function installCommandOf(name: string): string {
  if (name === CLI) return `npm install --global ${name}`;
  const original = LIBRARIES.find(({ shim }) => shim === name)?.name;
  return original ? `npm install ${original}@npm:${name}` : `npm install ${name}`;
}
