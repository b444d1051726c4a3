import { type Tally, runAndTally } from './tally';

function runner(tally: Tally | undefined, exitCode: number) {
  const report = tally ? `fs.writeFileSync(process.env.TALLY_FILE, '${JSON.stringify(tally)}');` : '';
  return ['--eval', `${report} process.exit(${exitCode});`];
}

describe('the tally of a test runner', () => {
  it("is the runner's own count", async () => {
    expect(await runAndTally(runner({ passed: 3, failed: 0 }, 0))).toEqual({ passed: 3, failed: 0 });
    expect(await runAndTally(runner({ passed: 3, failed: 2 }, 1))).toEqual({ passed: 3, failed: 2 });
  });

  it('has a failure when the runner crashes before it reports', async () => {
    expect(await runAndTally(runner(undefined, 1))).toEqual({ passed: 0, failed: 1 });
  });

  it('has a failure when the runner ends badly after its tests passed', async () => {
    expect(await runAndTally(runner({ passed: 3, failed: 0 }, 1))).toEqual({ passed: 3, failed: 1 });
  });

  it('has a failure when the runner runs nothing', async () => {
    expect(await runAndTally(runner({ passed: 0, failed: 0 }, 0))).toEqual({ passed: 0, failed: 1 });
  });
});
