import type { Report } from '../report/report';
import type { RunOptions } from '../run/options';
import type { ResumableRun } from './resumable-run';
import { Scheduler } from './scheduler';

const SHORT_BACKLOG = 16;

/** Repeats a run's passes until every async rule has answered. */
export function finish(run: ResumableRun, options: RunOptions = {}, isDebounced = false): Promise<Report> {
  const { signal, concurrency } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    let answers = 0;
    let nextCount = run.maxFailures;

    const scheduler = new Scheduler({
      concurrency,
      onAnswer(): void {
        // A pass for every answer would make a long list quadratic. While many calls remain, one is needed only to notice
        // that the run has reached maxFailures.
        if (++answers >= nextCount) nextCount *= 2;
        else if (scheduler.backlog > SHORT_BACKLOG) return;
        step();
      },
    });
    const abort = (): void => {
      scheduler.update([]);
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the caller chose the reason
      reject(signal?.reason);
    };
    const step = (): void => {
      const pending = signal?.aborted ? [] : run.pass();
      scheduler.update(signal?.aborted ? [] : pending, isDebounced);
      if (pending.length) return;
      signal?.removeEventListener('abort', abort);
      resolve(run.report());
    };

    signal?.addEventListener('abort', abort, { once: true });
    step();
  });
}
