import {
  type Rule,
  all,
  any,
  each,
  firstFailure,
  lazy,
  not,
  optional,
  passes,
  required,
  rules,
  validate,
  when,
} from 'ngx-rulebook/core';
import { type AnyRule, failing, failuresOf, warning } from '../spec-support/failures';

function nested(levels: number): unknown {
  let value = null;
  for (let level = 0; level < levels; level++) value = { next: value };
  return value;
}

describe('the limit on nesting', () => {
  const next = optional(lazy(() => chain));
  const chain: Rule = rules({ next });

  it('allows 256 levels, and gives one failure that says so beyond them', () => {
    const { errors } = validate([chain, failing()], nested(257));

    expect(failuresOf(chain, nested(256))).toEqual([]);
    expect(errors[0].params).toEqual({ reason: 'tooDeep' });
    expect(errors.map(({ name, message }) => [name, message])).toEqual([
      ['tooDeep', 'This data is nested over 256 levels deep.'],
    ]);
  });

  it('gives one failure for data that contains itself', () => {
    const ring = { next: { next: {} } };
    ring.next.next = ring;
    const list: unknown[] = [];
    list.push(list, list);
    const lists: AnyRule = each(lazy(() => lists));

    expect(failuresOf(chain, ring)).toEqual(['circular@next.next']);
    expect(validate(lists, list).errors.map(({ message }) => message)).toEqual(['This data contains itself.']);
  });

  it('does not take an object that is used twice for a cycle', () => {
    const shared = nested(2);

    expect(failuresOf(each(chain), [shared, shared])).toEqual([]);
  });

  it('is not softened, inverted or stepped over', () => {
    const wrapped = [
      not(chain),
      any([chain, []]),
      when(chain, []),
      all([chain], { severity: 'Warning', message: 'No.' }),
    ];

    for (const rule of wrapped) {
      expect(validate([rule, failing()], nested(300)).errors.map(({ name }) => name)).toEqual(['tooDeep']);
      expect(passes(rule, nested(300))).toBeFalse();
    }
  });

  it('leaves room on the stack for several composites at each of the 256 levels', () => {
    const layered: Rule = rules({
      next: [optional(when([], firstFailure([lazy(() => layered)]), { source: 'layer' }))],
    });

    expect(failuresOf(layered, nested(256), { trace: true })).toEqual([]);
  });
});

describe('the limit on failures', () => {
  it('stops a run at 10,000, and says so', () => {
    const report = validate(each(required()), Array(10_500));

    expect([report.failCount, report.truncated, report.isValid]).toEqual([10_000, true, false]);
  });

  it('can be set, and leaves a shorter run whole', () => {
    const rule = rules({ rows: each([required(), failing()]) }, failing('whole'));

    expect(failuresOf(rule, { rows: Array(5) }, { maxFailures: 3 })).toHaveSize(3);
    expect(validate(rule, { rows: [] }, { maxFailures: 2 }).truncated).toBeUndefined();
  });

  it('makes a run invalid even if all that it met were warnings', () => {
    const options = { maxFailures: 2 };

    for (const rule of [each(warning()), each(failing(), { severity: 'Warning' })]) {
      expect([validate(rule, [1, 2, 3], options).isValid, passes(rule, [1, 2, 3], options)]).toEqual([false, false]);
    }
  });
});
