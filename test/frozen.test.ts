// Hardened programs freeze the built-ins. A sloppy original then ignores a write that fails.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { assertSameInOwnProcesses } from './kit/isolated';
import { createProject, REPOSITORY } from './kit/project';

const casesOf = (name, file = 'cases') =>
  join(REPOSITORY, `packages/${name}-compat/test/${file}.ts`);

function error7Cases(path) {
  const source = JSON.stringify(casesOf('error', 'v7.cases'));
  const folder = createProject({ 'cases.ts': `export { ${path} as cases } from ${source};` });
  return join(folder, 'cases.ts');
}

// With no `toString` of their own, 230 links of cannot 0.1 recurse to the very end of the stack.
function cannot0Cases() {
  const source = JSON.stringify(casesOf('cannot', 'v0.cases'));
  const code = `export { cases } from ${source}; import { cases } from ${source}; delete cases['a long chain'];`;
  return join(createProject({ 'cases.ts': code }), 'cases.ts');
}

const root = (name) => [
  `${name}-compat`,
  name === 'cannot' ? 'cannot/index.js' : name,
  casesOf(name),
];
const UNDER_BOTH = [
  ...['verror', 'zerr', 'errr', 'error'].map(root),
  ...['typed', 'wrapped', 'io', 'option', 'validation'].map((path) => [
    `error-compat/${path}`,
    `error-7/${path}`,
    error7Cases(path),
  ]),
];

// Each of the other originals throws on load under one of the two.
describe.each([
  ['Error', [...UNDER_BOTH, root('rerror'), ['cannot-compat/v0', 'cannot-0', cannot0Cases()]]],
  ['Object', [...UNDER_BOTH, root('berrors')]],
])('with a frozen %s.prototype', (type, libraries) => {
  it.each(libraries)('%s does what %s does', (shim, original, cases) => {
    const before = `Object.freeze(${type}.prototype)`;
    expect(() => assertSameInOwnProcesses(cases, shim, original, { before })).not.toThrow();
  });
});
