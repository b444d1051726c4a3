import fc from 'fast-check';
import {
  type Report,
  check,
  checkAsync,
  each,
  formatTrace,
  passes,
  toProblemDetails,
  validate,
  validateAsync,
} from 'ngx-rulebook/core';
import { type MakeCheck, hostileValues, longLists, plans, records } from '../spec-support/arbitraries';
import { listed } from '../spec-support/failures';

const runOptions = fc.constantFrom({}, {}, { tags: ['draft'] }, { maxFailures: 3 });

/** What a report says, without the checked values, which a matcher could not read. */
function summary(report: Report) {
  const { isValid, passCount, truncated, failures, outputs } = report;
  const results = failures.map(({ message, severity, isDisplayable }) => [message, severity, isDisplayable]);
  return { isValid, passCount, truncated, results, places: listed(report), outputs: Object.keys(outputs) };
}

function deepFreeze(value: unknown): unknown {
  if (typeof value === 'object' && value) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

describe('any tree', () => {
  it('gives a report for any value at all, on which passes agrees', () => {
    fc.assert(
      fc.property(plans, hostileValues, runOptions, (plan, makeValue, options) => {
        const [rule, value] = [plan.build(check), makeValue()];
        const report = validate(rule, value, options);

        expect(passes(rule, value, options)).toBe(report.isValid);
        expect(toProblemDetails(report).errors.length).toBeGreaterThanOrEqual(report.errors.length);
      }),
      { seed: 6, numRuns: 1000 },
    );
  });

  it('gives the same report for deep-frozen input, on a second run, and with a trace', () => {
    fc.assert(
      fc.property(plans, records, runOptions, (plan, value, options) => {
        const rule = plan.build(check);
        const expected = summary(validate(rule, value, options));
        const traced = validate(rule, deepFreeze(value), { ...options, trace: true });

        expect(summary(traced)).toEqual(expected);
        if (!traced.isValid) expect(formatTrace(traced)).toMatch(/^failed/);
      }),
      { seed: 7, numRuns: 400 },
    );
  });

  it('gives the same report from validateAsync, also beside an async rule', async () => {
    const idle = checkAsync('idle', () => true, { tags: ['draft'] });

    await fc.assert(
      fc.asyncProperty(plans, hostileValues, runOptions, async (plan, makeValue, options) => {
        const [rule, value] = [plan.build(check), makeValue()];
        const expected = summary(validate(rule, value, options));

        expect(summary(await validateAsync(rule, value, options))).toEqual(expected);
        expect(summary(await validateAsync([rule, idle], value, options))).toEqual({
          ...expected,
          passCount: jasmine.any(Number) as never,
        });
      }),
      { seed: 8, numRuns: 400 },
    );
  });

  it('gives the same failures, outputs and trace for a long list that a run comes by twice', async () => {
    const idle = checkAsync('idle', () => true, { tags: ['draft'] });

    await fc.assert(
      fc.asyncProperty(plans, longLists, runOptions, async (plan, rows, given) => {
        const [list, options] = [each(plan.build(check)), { ...given, trace: true }];
        const expected = validate([list, check('idle', () => true, { tags: ['draft'] })], rows, options);
        const { failures, outputs, trace } = await validateAsync([list, idle], rows, options);

        expect([failures, outputs]).toEqual([expected.failures, expected.outputs]);
        expect(trace?.filter(({ name }) => name !== 'idle')).toEqual(
          expected.trace?.filter(({ name }) => name !== 'idle'),
        );
      }),
      { seed: 12, numRuns: 60 },
    );
  });

  it('gives the same verdict when its checks answer later, and the same report in any order of answers', async () => {
    await fc.assert(
      fc.asyncProperty(plans, records, fc.infiniteStream(fc.nat(12)), async (plan, value, delays) => {
        const slow: MakeCheck = (name, test, options) =>
          checkAsync(
            name,
            async (checked) => {
              for (let turns = Number(delays.next().value); turns > 0; turns--) await Promise.resolve();
              return test(checked);
            },
            options,
          );
        const expected = validate(plan.build(check), value);
        const inTurn = await validateAsync(plan.build(checkAsync), value, { concurrency: 1 });

        expect(summary(await validateAsync(plan.build(slow), value))).toEqual(summary(inTurn));
        // A check that would throw is not asked once a sync rule has settled the matter.
        if (!String(plan).includes('throwing')) expect(inTurn.isValid).toBe(expected.isValid);
      }),
      { seed: 9, numRuns: 400 },
    );
  });
});
