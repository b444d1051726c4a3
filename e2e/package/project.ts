import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Installing and building take minutes. */
export const PATIENCE = 20 * 60_000;

/** Runs a command and gives its output, or throws with all that it printed. */
export const run = (command: string, args: string[], cwd = '.') => streamsOf(command, args, cwd).stdout;

/** The same, with the warnings too. */
export function streamsOf(command: string, args: string[], cwd: string) {
  // Without npm's own settings for this repository, as in a user's shell.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
  );
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8', timeout: PATIENCE });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed.\n${stdout}\n${stderr}`);
  return { stdout, stderr };
}

const projects: string[] = [];
process.once('exit', () => {
  for (const folder of projects) rmSync(folder, { recursive: true, force: true });
});

/** Makes an empty project outside the checkout, which is removed when the tests end. */
export function newProject() {
  const folder = mkdtempSync(join(tmpdir(), 'ngx-rulebook-'));
  projects.push(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  return folder;
}

export function install(folder: string, ...packages: string[]) {
  run('npm', ['install', '--no-audit', '--no-fund', ...packages], folder);
}

let packed: string | undefined;

/** The path of what `npm pack` makes of the checkout. */
export function tarball() {
  if (!packed) {
    const folder = newProject();
    const name = run('npm', ['pack', '--pack-destination', folder]).trim().split('\n').at(-1);
    packed = join(folder, String(name));
  }
  return packed;
}
