// Runs the spec files named on the command line in this process. `SEED` repeats a random order.
import Jasmine from 'jasmine';
import { type Tally, reportTally } from './tally';

const runner = new Jasmine();
const tally: Tally = { passed: 0, failed: 0 };

runner.env.configure({ failSpecWithNoExpectations: true });
const seed = process.env['SEED'];
if (seed) runner.seed(Number(seed));
runner.addReporter({
  specDone({ status }) {
    if (status === 'passed' || status === 'failed') tally[status]++;
  },
  jasmineDone() {
    reportTally(tally);
  },
});

await runner.execute(process.argv.slice(2));
