// Runs the named npm scripts side by side, since each keeps only one core busy.
// It imports nothing from npm, because it runs before anything is installed.
import { exec } from 'node:child_process';

for (const name of process.argv.slice(2)) {
  exec(`npm run ${name} 2>&1`, { maxBuffer: Infinity }, (error, output) => {
    console.log(output);
    if (error) process.exitCode = 1;
  });
}
