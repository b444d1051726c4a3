import { type ChildProcess, spawn } from 'node:child_process';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);

/** Node arguments that start each tool. Going through Node needs no shell, on any platform. */
export const tools = {
  ng: [resolve('@angular/cli/bin/ng.js')],
  playwright: [resolve('@playwright/test/cli')],
  tsx: ['--import', 'tsx'],
};

/** Starts Node with these arguments, sharing this process's output. */
export function startNode(args: readonly string[], env: NodeJS.ProcessEnv = {}): ChildProcess {
  return spawn(process.execPath, args, { stdio: ['ignore', 'inherit', 'inherit'], env: { ...process.env, ...env } });
}

/** Waits for a process to end, and says whether it ended well. */
export function succeeds(child: ChildProcess): Promise<boolean> {
  return new Promise((settle, reject) => {
    child.once('error', reject).once('exit', (code) => {
      settle(code === 0);
    });
  });
}
