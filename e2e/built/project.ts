import { spawnSync } from 'node:child_process';

/** Runs a module in the repository's root, where `ngx-rulebook` is the built package and Angular is installed. */
export function runInProject(code: string, flags: string[] = []) {
  return spawnSync(process.execPath, [...flags, '--input-type=module', '--eval', code], {
    encoding: 'utf8',
    timeout: 120_000,
  });
}
