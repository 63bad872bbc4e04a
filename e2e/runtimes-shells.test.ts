// The engines of Firefox and Safari. Their stacks have no heading, and a frame is `name@file:line:column`.
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { writeFiles } from '../test/kit/project';
import { evaluateInShell, SHELLS } from './runtimes/engines';
import { differences, LOADERS, onNode, project } from './runtimes/harness';

const OBSERVER = ['cases.js', 'observer.js'];
const bundleOf = (loader) => `${loader}.bundle.js`;

beforeAll(async () => {
  for (const loader of LOADERS) {
    const contents = `import './${loader}'; import * as core from '@causeway/core'; globalThis.core = core;`;
    buildSync({
      absWorkingDir: project,
      stdin: { contents, resolveDir: project },
      outfile: bundleOf(loader),
      bundle: true,
      minify: true,
      // As an ES module is. Only in strict code does Safari drop the frames of tail calls.
      banner: { js: '"use strict";' },
    });
  }
  // The originals need browserify's polyfills for Node's modules.
  const bundler = createRequire(import.meta.url)('browserify')('./originals.cjs', {
    basedir: project,
  });
  writeFiles(project, {
    'originals.js': await promisify(bundler.bundle.bind(bundler))(),
    'no-capture.js': 'delete Error.captureStackTrace;',
  });
});

// cannot counts on a heading and on `stackTraceLimit`, so the original loses one more of the caller's frames here.
const FRAME_COUNT = 'cannot: as many frames as the limit allows';

/** The cases that differ both from the original in that shell and from Node. */
const EXCUSED = {
  js102: [
    // The original crashes here before it comes to the parent, whose stack is '' and not missing.
    'zerr: a parent with no stack',
    // The message is Node's, not the polyfill's. The stack is enumerable, as errr's assignment makes it here.
    'errr: a template',
    'errr: %s of a Map and a RegExp',
    FRAME_COUNT,
    // The stack is enumerable, as on the default entry.
    'errr/native: errr',
  ],
  jsc: [FRAME_COUNT],
};

describe.each(Object.keys(SHELLS))('%s', (shell) => {
  function observe(bundle) {
    // SpiderMonkey's `Error.prototype.stack` is a getter, which gives '' where the others have no stack.
    const expression = `observe({ portable: true }).replaceAll(\`["stack","''"]\`, '["stack","undefined undefined"]')`;
    return evaluateInShell(project, shell, [...OBSERVER, bundle], expression);
  }

  // An original is no guide where it crashes for lack of `captureStackTrace`, or gets a result from a polyfill.
  it.each(LOADERS)('%s gives what the originals give there, or else on Node', (loader) => {
    const [shims, originals] = [observe(bundleOf(loader)), observe('originals.js')];
    const unlikeBoth = Object.entries(onNode).flatMap(([specifier, cases]) =>
      Object.keys(cases)
        .filter((title) =>
          [onNode, originals].every((oracle) => {
            const expected = oracle[specifier]?.[title];
            return (
              !expected || differences(shims, { [specifier]: { [title]: expected } }).length > 0
            );
          }),
        )
        .map((title) => `${specifier}: ${title}`),
    );
    expect(unlikeBoth).toEqual(EXCUSED[shell]);
  });
});

describe.each([
  ['js102', []],
  ['jsc', []],
  ['jsc', ['no-capture.js']],
])('in %s, after %j', (shell, before) => {
  it.each(LOADERS)(
    '/native starts a stack at the caller, and the readers keep it, %s',
    (loader) => {
      const scripts = [...before, 'cases.js', bundleOf(loader)];
      const all = evaluateInShell(
        project,
        shell,
        scripts,
        'JSON.stringify(stacksAndReadings(libraries, core))',
      );
      expect(all).not.toEqual([]);
      for (const { title, heading, stack, readings, edited } of all) {
        const frames = stack.split('\n').filter((line) => line.includes('@'));
        // Without `captureStackTrace`, a subclass's own frame stays, as it does for a built-in Error.
        const [first] = frames.filter((frame) => !frame.startsWith('SaveError@'));
        expect(first, title).toMatch(/^caller\d*@.*cases\.js:/);
        for (const text of readings) {
          expect(text.split('\n')[0], title).toBe(heading);
          expect(
            frames.filter((frame) => !text.includes(frame.trim())),
            title,
          ).toEqual([]);
        }
        expect(edited.split('\n').slice(0, 2), title).toEqual([
          heading.replace(/: .*/, ': edited'),
          frames[0],
        ]);
      }
    },
  );
});
