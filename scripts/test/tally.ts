import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startNode, succeeds } from '../support/node-process';

/** How many tests a runner passed and failed. */
export interface Tally {
  passed: number;
  failed: number;
}

/** The last line of `npm test`. */
export function formatTally({ passed, failed }: Tally): string {
  return `${passed} passed, ${failed} failed`;
}

/**
 * Starts a test runner whose reporter writes a tally to `TALLY_FILE`. A runner that ends badly with no failed test
 * (a crash, too little coverage), or that runs nothing, counts as one failure.
 */
export async function runAndTally(args: readonly string[], env: NodeJS.ProcessEnv = {}): Promise<Tally> {
  const folder = mkdtempSync(join(tmpdir(), 'ngx-rulebook-tally-'));
  const file = join(folder, 'tally.json');
  try {
    const endedWell = await succeeds(startNode(args, { ...env, TALLY_FILE: file }));
    // The file is written by this repository's own reporters.
    const { passed, failed } = existsSync(file)
      ? (JSON.parse(readFileSync(file, 'utf8')) as Tally)
      : { passed: 0, failed: 0 };
    return { passed, failed: endedWell && passed > 0 ? failed : Math.max(failed, 1) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Called by a reporter, inside the runner's process, to hand over its counts. */
export function reportTally(tally: Tally): void {
  const file = process.env['TALLY_FILE'];
  if (file) writeFileSync(file, JSON.stringify(tally));
}
