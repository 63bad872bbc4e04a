import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { applySetting, undoEdit } from './edit';

const JSON_LAYOUTS = [
  '{}',
  '{ }\n',
  '{"name":"app"}',
  '{ "name": "app", "overrides": { } }',
  '{\n  "name": "app",\n  "dependencies": { "verror": "^1.10.\\u0030" }\n}\n',
  '{\r\n\t"overrides": {\r\n\t\t"a": { "b": "1" }\r\n\t},\r\n\t"pnpm": {\r\n\t}\r\n}',
  '{\n    "z" : 1\n  , "overrides" : {"a" : "1"}\n}',
];
const YAML_LAYOUTS = [
  '',
  '# only a comment',
  'packages:\n  - "apps/*" # why\n\n# trailing comment\n',
  'overrides:\n',
  'overrides: # none yet\npackages: []',
  'overrides: {}\n',
  'overrides: { a: 1 } # flow\n',
  '---\r\noverrides:\r\n    # pinned\r\n    a: 1.0.0 # why\r\n\r\npackages:\r\n    - x\r\n',
  'note: |\n  two\n  lines\n',
];

const keys = fc.constantFrom(
  'verror',
  'a',
  '@scope/a@1>verror',
  '**/a/verror',
  'quote"\'',
  '__proto__x',
  '# x: y',
);
const values = fc.constantFrom('$verror', 'file:./vendor/x y.tgz', '1.0', 'a\\b"\'', '$&');
const paths = fc.tuple(
  fc.constantFrom(['overrides'], ['dependencies'], ['pnpm', 'overrides']),
  keys,
);

it.each([
  ...JSON_LAYOUTS.map((text) => ['package.json', text, JSON.parse]),
  ...YAML_LAYOUTS.map((text) => ['pnpm-workspace.yaml', text, parseYaml]),
])('sets values in %s, and gives back the bytes of %j', (file, original, parse) => {
  const roundTrips = fc.property(
    fc.array(fc.tuple(paths, values), { minLength: 1, maxLength: 4 }),
    (settings) => {
      const expected = parse(original) ?? {};
      const edits = [];
      let text = original;
      for (const [[section, key], value] of settings) {
        section.reduce((parent, name) => (parent[name] ??= {}), expected)[key] = value;
        const applied = applySetting(text, { file, path: [...section, key], value });
        text = applied.text;
        edits.unshift(applied.edit);
      }
      expect(parse(text)).toEqual(expected);
      if (original.includes('\r\n')) expect(text).not.toMatch(/[^\r]\n/);
      expect(edits.reduce(undoEdit, text)).toBe(original);
    },
  );
  fc.assert(roundTrips, { seed: 1, numRuns: 100 });
});

it.each([
  [
    'package.json',
    '{\n\t"a": 1\n}',
    '{\n\t"a": 1,\n\t"overrides": {\n\t\t"verror": "$verror"\n\t}\n}',
  ],
  ['package.json', '{"a":1}', '{"a":1,"overrides":{"verror":"$verror"}}'],
  ['x.yaml', 'a:\n    b: 1\n# end\n', 'a:\n    b: 1\noverrides:\n    verror: $verror\n# end\n'],
])('writes in the style of %s %j', (file, before, after) => {
  expect(applySetting(before, { file, path: ['overrides', 'verror'], value: '$verror' }).text).toBe(
    after,
  );
});

it('keeps what the user has added or changed since', () => {
  const { text, edit } = applySetting('{ "a": 1 }', {
    file: 'package.json',
    path: ['overrides', 'verror'],
    value: 'x',
  });
  expect(undoEdit(text.replace('"x"', '"x", "mine": "1"'), edit)).toBe(
    '{ "a": 1, "overrides": {"mine": "1"} }',
  );
  expect(undoEdit(text.replace('"x"', '"mine"'), edit)).toBeUndefined();
});
