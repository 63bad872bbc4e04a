// Runs the named npm scripts side by side, since each keeps only one core busy.
import { execa } from 'execa';

await Promise.all(
  process.argv.slice(2).map(async (name) => {
    const { all, failed } = await execa('npm', ['run', name], { all: true, reject: false });
    console.log(all);
    if (failed) process.exitCode = 1;
  }),
);
