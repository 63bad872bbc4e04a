import { readFileSync } from 'node:fs';

/** That of the CLI, and so of the shims that it carries. The build puts this module in `dist`. */
export const VERSION: string = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
).version;
