import { readFileSync, writeFileSync } from 'node:fs';

export type Fields = Record<string, unknown>;

/** Fails the build unless ./package.json has these fields. With WRITE_MANIFESTS set, puts them in. */
export function checkManifest(fields: Fields): void {
  const manifest: Fields = JSON.parse(readFileSync('package.json', 'utf8'));
  // As text, because the order of conditions counts.
  const stale = Object.keys(fields).filter(
    (key) => JSON.stringify(manifest[key]) !== JSON.stringify(fields[key]),
  );
  if (stale.length === 0) return;
  if (!process.env.WRITE_MANIFESTS) {
    throw new Error(
      `The package.json of ${manifest.name} is out of date in ${stale.join(', ')}. Run \`npm run manifests\`.`,
    );
  }
  writeFileSync('package.json', `${JSON.stringify({ ...manifest, ...fields }, null, 2)}\n`);
}
