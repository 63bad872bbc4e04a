/* eslint-disable @typescript-eslint/no-require-imports */

/** Spelled out, so that a bundler for Node leaves both to Node. ES modules get ./require.esm. */
export function requireBuiltIn(name: 'assert' | 'util'): unknown {
  try {
    return name === 'util' ? require('util') : require('assert');
  } catch {
    return undefined;
  }
}
