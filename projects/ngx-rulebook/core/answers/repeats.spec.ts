import {
  type RuleContext,
  all,
  check,
  checkAsync,
  convert,
  each,
  formatTrace,
  lookup,
  lookupAsync,
  required,
  rules,
  validate,
  validateAsync,
  when,
} from 'ngx-rulebook/core';
import { type AnyRule, failing, listed } from '../spec-support/failures';

/** An async rule beside the others makes the run come by them a second time. */
const later = checkAsync('later', () => Promise.resolve(true), { tags: ['draft'] });

const finds = (name: string, expected: unknown) =>
  check(`finds ${name}`, (_, { outputs }: RuleContext) => outputs[name] === expected);

describe('a run that comes by a field more than once', () => {
  const run = async (rule: AnyRule, value: unknown, tags?: string[]) =>
    listed(await validateAsync([rule, later], value, { tags }));

  it('keeps apart two rules for that field', async () => {
    expect(await run([rules({ a: failing('first') }), rules({ a: failing('second') })], {})).toEqual([
      'first@a',
      'second@a',
    ]);
  });

  it('reports a rule that it has also asked as a condition', async () => {
    const named = rules({ name: required() });

    expect(await run(when(named, [], named), {})).toEqual(['required@name']);
  });

  it('runs a shared rule in full only beneath a tag', async () => {
    const shared = rules({ a: [failing('tagged', { tags: ['draft'] }), failing('untagged')] });

    expect(await run([shared, all([shared], { tags: ['draft'] })], {}, ['draft'])).toEqual([
      'tagged@a',
      'tagged@a',
      'untagged@a',
    ]);
  });

  it('traces a shared rule at each of its depths', async () => {
    const shared = rules({ a: required() });
    const traced = await validateAsync([shared, [shared], later], {}, { trace: true });

    expect(formatTrace(traced)).toBe(
      `${formatTrace(validate([shared, [shared]], {}, { trace: true }))}\n  passed later`,
    );
  });

  it('still stops at maxFailures', async () => {
    const list = each(required());
    const report = await validateAsync([list, list, later], ['', ''], { maxFailures: 3 });

    expect([report.failCount, report.truncated]).toEqual([3, true]);
  });

  it('counts the failures of a field towards maxFailures after those that have come since', async () => {
    const refused = checkAsync('refused', () => Promise.resolve(false));
    const order = rules({ a: refused, b: each(required()) });
    const report = await validateAsync(order, { a: 1, b: ['', ''] }, { maxFailures: 3 });

    expect([report.failCount, report.truncated]).toEqual([3, true]);
  });

  it('counts the rules that have passed once', async () => {
    const rows = each(required());
    const value = { a: [1, 2, 3], b: 1 };
    const { passCount } = await validateAsync(rules({ a: rows, b: later }), value);

    expect(passCount).toBe(validate(rules({ a: rows, b: required() }), value).passCount);
  });

  it('checks the field again when it belongs to another object', async () => {
    const named = rules({ name: required() });
    const nameless = convert(() => ({ name: '' }), named);

    expect(await run([named, nameless], { name: 'Ada' })).toEqual(['required@name']);
  });

  it("keeps that field's output for the fields after it, and for the caller", async () => {
    const order = rules({ a: lookup('a', () => 1), b: required(), c: finds('a', 1), d: later });
    const report = await validateAsync(order, { b: 1 });

    expect([listed(report), report.outputs]).toEqual([[], { a: 1 }]);
  });

  it("runs it again when another field's output has come", async () => {
    const slow = lookupAsync('a', () => Promise.resolve(1));
    const report = await validateAsync(rules({ a: slow, b: required(), c: finds('a', 2), d: lookup('d', () => 3) }), {
      b: 1,
    });

    expect([listed(report), report.outputs]).toEqual([['finds a@c'], { a: 1, d: 3 }]);
  });

  it('runs it again when an output has appeared', async () => {
    const found = lookup('a', () => 1);

    expect(await run(rules({ a: when(later, found), b: finds('a', 1) }), {})).toEqual([]);
  });

  it('does not wait for a condition whose async part is held back for good', async () => {
    const rule = rules({ a: later, b: when([required(), later], failing('yes'), failing('no')) });

    expect(await run(rule, {})).toEqual(['no@b']);
  });

  it('leaves an earlier output alone when a field is held back', async () => {
    const slow = lookupAsync('slow', () => Promise.resolve(2));
    const order = rules({ a: lookup('a', () => 1), b: slow, c: [required(), later], d: finds('slow', 2) });
    const report = await validateAsync(order, {});

    expect([listed(report), report.outputs]).toEqual([['required@c'], { a: 1, slow: 2 }]);
  });
});
