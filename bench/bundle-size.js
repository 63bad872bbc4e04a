import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/**
 * A program, bundled and minified for a browser.
 * @param {string} contents
 * @returns {string}
 */
export function browserBundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    // The repository's own `paths` would lead to the source, and not to the built package.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return outputFiles.map((file) => file.text).join('');
}

/**
 * @param {string} code
 * @returns {number} bytes
 */
export function gzippedSize(code) {
  return gzipSync(code, { level: 9 }).length;
}
