import { expect, it } from 'vitest';
import { causeway } from '../../packages/cli/test/causeway';
import { createProject, run } from '../../test/kit/project';
import { committed, installProject, MANAGERS } from '../managers';
import { environmentWith } from '../tools';
import { ROWS } from './cells';
import { SHAPES } from './shapes';
import { STEPS } from './steps';

const KEEPS_FILES = [
  'git clone',
  'turbo prune',
  'fail to unswap',
  'check integrity',
  'frozen install',
  'frozen install for macOS',
  'frozen install with pnpm 9 to 12',
  'sbom',
  'touch a package',
  'follow the Dockerfile',
  'pack',
  'deploy',
];

/** Declares a test for each cell whose manager is one of these programs. */
export function runCells(...bins) {
  const cells = ROWS.flatMap(([shape, managers, outcome]) =>
    managers
      .filter((manager) => bins.includes(MANAGERS[manager].bin))
      .map((manager) => [manager, shape, outcome.steps?.join(', ') ?? 'refused', outcome]),
  );
  it.each(cells)('%s, %s: %s', (manager, name, _, outcome) =>
    runCell(manager, SHAPES[name], outcome),
  );
}

function runCell(manager, shape, { steps, limit, refusal }) {
  const { flags = [], options = [] } = shape;
  const { bin, command } = MANAGERS[manager];
  const version = () => run(createProject(), [...command, '--version']).trim();
  const project = installProject(manager, shape.files(bin, version), { flags });
  shape.prepare?.(project);
  const filesBefore = committed(project.folder);

  if (refusal) {
    const env = shape.swapWith
      ? environmentWith(bin, MANAGERS[shape.swapWith].command)
      : project.env;
    const { status, stderr } = causeway(project.folder, ['swap'], env);
    expect([status, stderr]).toEqual([2, expect.stringMatching(refusal)]);
    return expect(committed(project.folder)).toEqual(filesBefore);
  }

  const chains = Object.keys(shape.chains).map((chain) => chain.split(' '));
  const originals = project.resolve(chains);
  expect(scanLockfile(project)).toEqual(expect.arrayContaining(originals));

  const output = project.causeway('swap', ...options, '--', ...flags);
  if (limit) expect(output).toMatch(limit);
  expect(project.resolve(chains)).toEqual(Object.values(shape.chains));
  for (const step of steps) {
    const folder = STEPS[step]({ ...project, filesBefore, output }, shape);
    expect(project.resolve(chains, folder), `after ${step}`).toEqual(Object.values(shape.chains));
  }

  project.causeway('unswap', '--', ...flags);
  const filesAfter = committed(project.folder);
  if (steps.every((step) => KEEPS_FILES.includes(step)))
    return expect(filesAfter).toEqual(filesBefore);
  expect(JSON.stringify(filesAfter)).not.toMatch(/verror-compat|causeway/);
  const resolved = project.resolve(chains, project.cloneAndInstall());
  expect(resolved).toEqual(chains.map(() => expect.stringMatching(/^verror@1\./)));
}

/** What `scan` finds in a checkout with nothing installed. */
function scanLockfile(project) {
  const { libraries } = JSON.parse(
    causeway(project.clone(), ['scan', '--json'], project.env).stdout,
  );
  return libraries.map(({ name, version }) => `${name}@${version}`);
}
