import { IsTrue, all, fromPolicy, not, rules, toProblemDetails, validate } from 'ngx-rulebook/core';
import { type AnyRule, INVALID, UNCHECKED, breakDown, failuresOf, messagesOf } from '../spec-support/failures';
import { Broken, compositeOf, policy } from '../spec-support/policies';

describe('fromPolicy', () => {
  const password = (isDisplayable: boolean) =>
    compositeOf('password', [policy('digit', false), policy('leaked', false, { isDisplayable: false })], {
      isDisplayable,
    });
  const shown = (rule: AnyRule) => toProblemDetails(validate(rule, 1)).errors.map(({ detail }) => detail);

  it("fails at the value's path with the class rule's result, as plain data", () => {
    const terms = fromPolicy((value) => Object.assign(new IsTrue('terms', 'Accept {them}.', value), { source: 'law' }));

    expect(validate(rules({ terms }), { terms: true }).passCount).toBe(1);
    expect(validate(rules({ terms }), { terms: false }).errors).toEqual([
      {
        isValid: false,
        name: 'terms',
        message: 'Accept {them}.',
        severity: 'Exception',
        isDisplayable: false,
        source: 'law',
        params: {},
        path: ['terms'],
      },
    ]);
  });

  it("lets options override the class rule's", () => {
    const rule = fromPolicy(() => policy('a', false), { name: 'b', message: 'Hm.', severity: 'Warning' });

    expect(validate(rule, 1).warnings.map(({ name, message }) => [name, message])).toEqual([['b', 'Hm.']]);
  });

  it("shows a composite's displayable children under its own message", () => {
    expect(shown(fromPolicy(() => password(true)))).toEqual(['password failed.', 'digit failed.']);
    expect(shown(fromPolicy(() => password(false)))).toEqual(['digit failed.']);
    expect(
      JSON.stringify(
        validate(
          fromPolicy(() => password(true)),
          1,
        ),
      ),
    ).not.toContain('rulePolicy');
  });

  it("keeps a child's warning out of the errors", () => {
    const children = [policy('digit', false), policy('short', false, { severity: 'Warning' })];

    expect(shown(fromPolicy(() => compositeOf('password', children)))).toEqual(['password failed.', 'digit failed.']);
  });

  it('hides those children too when the rule, or one above it, is not displayable', () => {
    const hidden = { isDisplayable: false };

    expect(shown(fromPolicy(() => password(true), hidden))).toEqual([INVALID]);
    expect(shown(all([fromPolicy(() => password(true))], hidden))).toEqual([INVALID]);
  });

  it('lists the warnings of a composite that passed', () => {
    const rule = fromPolicy(() => compositeOf('password', [policy('short', false, { severity: 'Warning' })]));

    expect([validate(rule, 1).isValid, failuresOf(rule, 1)]).toEqual([true, ['short']]);
  });

  it('never lets `not` pass a class rule that threw', () => {
    for (const create of [() => new Broken(), () => compositeOf('outer', [new Broken()]), breakDown]) {
      expect(messagesOf(not(fromPolicy(create)), 1)).toEqual([UNCHECKED]);
    }
  });

  it('refuses a class rule in place of a function', () => {
    expect(() => fromPolicy(policy('a', true) as never)).toThrowError(/takes a function/);
  });
});
