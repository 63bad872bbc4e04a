import { execaSync } from 'execa';

const MAJORS = ['20', '24'];

/**
 * The Nodes to measure on, by version. One that is not running is fetched as an npm package.
 * @returns {[version: string, program: string][]}
 */
export function findNodes() {
  return MAJORS.flatMap((major) => {
    const binary = `node-${process.platform}-${process.arch}@${major}`;
    const launcher = process.version.startsWith(`v${major}.`)
      ? { program: process.execPath, args: [] }
      : { program: 'npx', args: ['--yes', `--package=${binary}`, '--', 'node'] };
    const script = 'JSON.stringify([process.version, process.execPath])';
    const { failed, stdout } = execaSync(launcher.program, [...launcher.args, '-p', script], {
      reject: false,
    });
    if (failed) console.error(`Node ${major} is left out, because npm could not run ${binary}.`);
    return failed ? [] : [JSON.parse(stdout)];
  });
}
