import type { Report } from '../report/report';
import type { Path } from '../report/result';
import type { RunOptions } from '../run/options';
import { throwIfInvalid, validate } from '../run/validate';
import { toNode } from '../tree/all';
import type { AnyRule } from '../tree/rule';
import { holdsAsync } from '../tree/search';
import { Pass, type PassOptions } from './pass';
import { Place } from './place';
import { RecordPlace } from './record-place';
import { Scheduler } from './scheduler';

const SHORT_BACKLOG = 16;

/** Checks a value against any tree, async rules included. It rejects only when it is aborted. */
export async function validateAsync(rule: AnyRule, value: unknown, options: RunOptions = {}): Promise<Report> {
  const node = toNode(rule);
  if (holdsAsync(node) === false) return validate(node, value, options);
  // A trace lists every rule, so its passes step over nothing.
  const top = options.trace ? new Place() : new RecordPlace();
  top.value = value;
  return await finish(new Pass(node, top, options), options.signal);
}

/** Like {@link validateAsync}, but rejects with a `RuleViolationError` if anything blocks. */
export async function assertValidAsync(rule: AnyRule, value: unknown, options?: RunOptions): Promise<Report> {
  return throwIfInvalid(await validateAsync(rule, value, options));
}

/** Runs the sync rules of a value, but for those at the `disabled` paths, and starts no async rule. */
export function firstPass(rule: AnyRule, value: unknown, options: PassOptions, disabled?: readonly Path[]): Pass {
  const top = new Place();
  top.value = value;
  for (const path of disabled ?? []) path.reduce((place, key) => place.findOrAdd(key), top).isDisabled = true;
  return new Pass(toNode(rule), top, options);
}

/** Starts the calls that a pass waits for, and makes more passes until every async rule has answered. */
export function finish(first: Pass, signal?: AbortSignal, isDebounced = false): Promise<Report> {
  const { rule, top, options } = first;
  return new Promise((resolve, reject) => {
    let answers = 0;
    let nextCount = first.maxFailures;

    const scheduler = new Scheduler({
      concurrency: options.concurrency,
      onAnswer(): void {
        // A pass for every answer would make a long list quadratic. While many calls remain, one is needed only to notice
        // that the run has reached maxFailures.
        if (++answers >= nextCount) nextCount *= 2;
        else if (scheduler.backlog > SHORT_BACKLOG) return;
        if (!signal?.aborted) follow(new Pass(rule, top, options));
      },
    });
    const abort = (): void => {
      scheduler.update([]);
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the caller chose the reason
      reject(signal?.reason);
    };
    const follow = (pass: Pass): void => {
      if (signal?.aborted) return;
      scheduler.update(pass.waiting, isDebounced);
      if (pass.waiting.length) return;
      signal?.removeEventListener('abort', abort);
      resolve(pass.report());
    };

    signal?.throwIfAborted();
    signal?.addEventListener('abort', abort, { once: true });
    follow(first);
  });
}
