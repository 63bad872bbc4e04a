// Builds and publishes every package. Its README and manifest are rewritten for the registry, and put back afterwards.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { execa } from 'execa';
import { publishedPage } from './page';
import { linkTo, readRepository, type Repository } from './repository';

interface Rewrite {
  file: string;
  inClone: string;
  published: string;
}

function rewritesIn(directory: string, repository: Repository): Rewrite[] {
  const rewrite = (name: string, change: (text: string) => string): Rewrite => {
    const file = `${directory}/${name}`;
    const inClone = readFileSync(file, 'utf8');
    return { file, inClone, published: change(inClone) };
  };
  const manifest: { name: string } = JSON.parse(readFileSync(`${directory}/package.json`, 'utf8'));
  const links = {
    repository: { type: 'git', url: `git+${repository.url}.git`, directory },
    homepage: linkTo(repository, 'README.md'),
    bugs: { url: `${repository.url}/issues` },
  };
  return [
    rewrite('package.json', () => `${JSON.stringify({ ...manifest, ...links }, null, 2)}\n`),
    rewrite('README.md', (readme) => publishedPage(manifest.name, readme, repository)),
  ];
}

async function release(flags: string[]): Promise<void> {
  const repository = readRepository();
  const rewrites = readdirSync('packages', { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => rewritesIn(`packages/${name}`, repository));
  // The CLI packs the shims as it builds. They must be the same as in any clone, so this comes first.
  await execa('npm', ['run', 'build'], { stdio: 'inherit' });

  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => interruption.abort());
  try {
    for (const { file, published } of rewrites) writeFileSync(file, published);
    await execa('changeset', ['publish', ...flags], {
      stdio: 'inherit',
      cancelSignal: interruption.signal,
    });
  } finally {
    for (const { file, inClone } of rewrites) writeFileSync(file, inClone);
  }
}

try {
  await release(process.argv.slice(2));
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
