import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { load } from './kit';
import { LIBRARIES, projectWithShims, REPOSITORY, run, writeFiles } from './kit/project';

const inFolder = (folder, toFile) =>
  readdirSync(join(REPOSITORY, folder)).map((name) => join(folder, toFile(name)));
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...inFolder('docs', (name) => name),
  ...inFolder('packages', (name) => `${name}/README.md`),
];
const read = (page) => readFileSync(join(REPOSITORY, page), 'utf8');

const project = projectWithShims();

const EXAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```js\n([^]*?)^```/gm)].map(([, code], at) => [page, at + 1, code]),
);

it.each(EXAMPLES)('%s, example %d, prints what its comments say', (_page, _at, code) => {
  const file = /^import /m.test(code) ? 'example.mjs' : 'example.cjs';
  writeFiles(project, { [file]: code });
  const promised = [...code.matchAll(/; \/\/ (.*)/g)].map(([, line]) => `${line}\n`);
  expect(promised).not.toEqual([]);
  expect(run(project, ['node', file])).toBe(promised.join(''));
});

it.each(PAGES)('the links of %s lead somewhere', (page) => {
  const prose = read(page).replace(/^```[^]*?^```/gm, '');
  const broken = [...prose.matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(REPOSITORY, target))) return true;
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .trim()
        .replaceAll(' ', '-');
    return (
      anchor &&
      !read(target)
        .match(/^#+ .*/gm)
        .map(anchorOf)
        .includes(anchor)
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it.each(PAGES.filter((page) => page.startsWith('packages')))(
  '%s stands alone in a tarball',
  (page) => {
    expect(read(page).match(/\]\((?!#).*?\)/g)).toBeNull();
  },
);

it('no page suggests "npx causeway", which would run a package of someone else', () => {
  expect(PAGES.filter((page) => /npx (?:-\S+ )*causeway\b/.test(read(page)))).toEqual([]);
});

const DEFAULT_NAMES = {
  verror: 'VError',
  rerror: 'RError',
  zerr: 'zerr',
  errr: 'Errr',
  cannot: 'cannot',
};
const TABLES = [...read('docs/native.md').matchAll(/^### (\w+)\n\n((?:\|.*\n)+)/gm)].map(
  ([, name, table]) => [
    name,
    table
      .trim()
      .split('\n')
      .slice(2)
      .map((row) => row.split(/\s+\|\s+|^\|\s+|\s+\|$/).slice(1, -1)),
  ],
);

it('docs/native.md has a table for each library', () => {
  expect(TABLES.map(([name]) => name)).toEqual(LIBRARIES);
});

describe.each(TABLES)('the table for %s in docs/native.md', (name, rows) => {
  const cause = new TypeError('root');
  const scopeOf = (library) => (DEFAULT_NAMES[name] ? { [DEFAULT_NAMES[name]]: library } : library);
  const scopes = [
    scopeOf(load(`${name}-compat`)),
    scopeOf(load(`${name}-compat/native`)),
    load('@causeway/core'),
  ];

  function evaluate(row, column, err) {
    const cell = row[column].startsWith('the same') ? row[0] : row[column];
    const scope = { ...scopes[column], cause, file: 'a.txt', err };
    const [, , code] = /^(`+) ?(.*?) ?\1$/.exec(cell);
    // Only a cell that says `throw` may throw, and then it must.
    const body = /\bthrow\b/.test(code)
      ? `try { ${code} } catch (thrown) { return thrown; }`
      : `return ${code}`;
    return new Function(...Object.keys(scope), body)(...Object.values(scope));
  }

  // Errors count as the same by their messages, and stacks by having the cause's in them.
  const gist = (value) =>
    value?.message
      ? value.message
      : typeof value === 'string' && value.includes('\n')
        ? value.includes(cause.stack) || value
        : value;

  it.each(rows)('%s', (...row) => {
    const columns = [0, 1, 2].filter((column) => row[column] !== 'none');
    const [first, ...others] = columns.map((column) =>
      gist(evaluate(row, column, evaluate(rows[0], column))),
    );
    expect(first).toBeTruthy();
    expect(others).toEqual(others.map(() => first));
  });
});
