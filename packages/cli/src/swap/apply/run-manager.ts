import { execa } from 'execa';
import { startProgress } from '../../terminal';
import type { Manager } from '../managers/manager';

const LINES_SHOWN = 15;
const GRACE_MILLISECONDS = 3000;

/** Runs the package manager. When it fails or is aborted, this rejects only after it has ended. */
export async function runManager(
  root: string,
  manager: Manager,
  args: string[],
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  const command = [manager.name, ...args.filter((arg) => !manager.routineFlags.includes(arg))].join(
    ' ',
  );
  const progress = startProgress(`Running ${command}`);
  const restoreState = manager.protectState?.(args);
  // In a process group of its own, so that whatever it starts can be stopped with it.
  const detached = process.platform !== 'win32';
  const child = execa(manager.name, args, {
    cwd: root,
    detached,
    all: true,
    reject: false,
    stdin: 'ignore',
  });

  function send(name: NodeJS.Signals): void {
    try {
      if (detached && child.pid) process.kill(-child.pid, name);
      else child.kill(name);
    } catch {
      // It has ended already.
    }
  }
  function stop(): void {
    send('SIGTERM');
    setTimeout(send, GRACE_MILLISECONDS, 'SIGKILL').unref();
  }

  signal.addEventListener('abort', stop);
  const { failed, exitCode, all = '', originalMessage } = await child;
  signal.removeEventListener('abort', stop);
  progress.stop();
  restoreState?.();

  signal.throwIfAborted();
  if (!failed) return;
  if (all.trim())
    process.stderr.write(`${all.trim().split('\n').slice(-LINES_SHOWN).join('\n')}\n`);
  const advice = manager.advice?.[0].test(all) ? `. ${manager.advice[1]}` : '';
  throw new Error(
    `"${command}" failed (${exitCode === undefined ? (originalMessage ?? 'killed') : `exit code ${exitCode}`})${advice}`,
  );
}
