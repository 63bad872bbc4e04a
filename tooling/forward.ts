import { specifierFor, write } from './files';

/** A folder with built entries in it, and the name of one. */
type Place = [dist: string, name: string];

/** Writes files for the entry at `from` that hand on those of the entry at `to`. */
export function forwardEntry([fromDist, from]: Place, [toDist, to]: Place): void {
  const target = specifierFor(`${fromDist}/${from}`, `${toDist}/${to}.js`);
  write(`${fromDist}/${from}.d.ts`, `import shim = require('${target}');\n\nexport = shim;\n`);
  forwardCode(`${fromDist}/${from}.js`, `${toDist}/${to}.js`);
  forwardCode(`${fromDist}/bridge/${from}.js`, `${toDist}/bridge/${to}.js`);
  forwardEsModule(`${fromDist}/${from}.mjs`, `${toDist}/${to}.mjs`);
  forwardEsModule(`${fromDist}/${from}.d.mts`, `${toDist}/${to}.mjs`);
  forwardEsModule(`${fromDist}/esm/${from}.mjs`, `${toDist}/esm/${to}.mjs`);
}

export function forwardCode(from: string, to: string): void {
  write(from, `module.exports = require('${specifierFor(from, to)}');\n`);
}

function forwardEsModule(from: string, to: string): void {
  const target = specifierFor(from, to);
  write(from, `export * from '${target}';\nexport { default } from '${target}';\n`);
}
