import type { FullConfig, Reporter, Suite } from '@playwright/test/reporter';
import { reportTally } from './tally';

/** Hands Playwright's own counts to the script that started it. */
export default class TallyReporter implements Reporter {
  private suite?: Suite;

  onBegin(_config: FullConfig, suite: Suite): void {
    this.suite = suite;
  }

  onEnd(): void {
    const outcomes = this.suite?.allTests().map((test) => test.outcome()) ?? [];
    reportTally({
      passed: outcomes.filter((outcome) => outcome === 'expected').length,
      failed: outcomes.filter((outcome) => outcome === 'unexpected' || outcome === 'flaky').length,
    });
  }
}
