import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(new URL('../spec-support/extreme-inputs.node.ts', import.meta.url));

/** The limits are far above what linear work needs, and far below what anything worse would. */
function outcomeOf(input: string): unknown {
  const { stdout, stderr, signal } = spawnSync(
    process.execPath,
    ['--max-old-space-size=160', '--import', 'tsx', script, input],
    { encoding: 'utf8', timeout: 30_000 },
  );
  if (!stdout) throw new Error(`The process ended with ${signal ?? 'an error'}: ${stderr}`);
  return JSON.parse(stdout);
}

describe('under a memory cap and a time limit', () => {
  it('data nested 100,000 deep gives one failure', () => {
    expect(outcomeOf('deep')).toEqual(['1 tooDeep', '1 tooDeep']);
  });

  it('a cycle gives one failure', () => {
    expect(outcomeOf('cycle')).toEqual(['1 circular', '1 circular']);
  });

  it('a million failing rows give a report that is cut short', () => {
    expect(outcomeOf('rows')).toEqual(Array(2).fill('10000 required truncated'));
    expect(outcomeOf('repeats')).toEqual(Array(2).fill('10000 unique truncated'));
  });

  it('every text rule gives its verdict on 10 MB of text', () => {
    expect(outcomeOf('text')).toEqual([
      'required pattern',
      '',
      'required',
      'required integer range toNumber',
      'required',
      'required',
      'required url',
      'required grapheme',
      'required',
    ]);
  });
});
