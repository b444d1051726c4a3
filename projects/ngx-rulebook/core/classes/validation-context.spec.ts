import {
  ValidationContext,
  ValidationContextState,
  all,
  any,
  check,
  checkAsync,
  each,
  not,
  required,
  rules,
  unique,
  when,
} from 'ngx-rulebook/core';
import { type AnyRule, failing, passing, warning } from '../spec-support/failures';
import { namesOf, policy } from '../spec-support/policies';
import { after, useFakeTime } from '../spec-support/time';

const verdictsOf = ({ results }: ValidationContext) => results.map(({ isValid, name }) => (isValid ? '+' : '-') + name);

describe('ValidationContext', () => {
  const time = useFakeTime();
  let context: ValidationContext;

  beforeEach(() => {
    context = new ValidationContext();
  });

  it('is not valid until its rules have run, and again after one is added', () => {
    expect([context.isValid(), context.state, context.results]).toEqual([
      false,
      ValidationContextState.NotEvaluated,
      [],
    ]);
    context.addRule(policy('a', true)).renderRules();
    expect([context.isValid(), context.state]).toEqual([true, ValidationContextState.Success]);
    context.addRule(policy('b', false));
    expect([context.isValid(), context.state, context.hasRuleViolations()]).toEqual([false, 'NotEvaluated', false]);
    context.renderRules();
    expect([context.isValid(), context.state]).toEqual([false, ValidationContextState.Failure]);
    expect(context.addRule(policy('c', true)).hasRuleViolations()).toBeTrue();
  });

  it('runs priorities 3, 1, 2, 1 as 1, 1, 2, 3, and the two 1s keep their order', () => {
    context
      .addRule(policy('three', true, { priority: 3 }))
      .addRule(failing('first', { priority: 1 }), 1)
      .addRule(passing('two', { priority: 2 }), 1)
      .addRule(policy('second', false, { priority: 1 }));

    expect(verdictsOf(context.renderRules())).toEqual(['-first', '-second', '+two', '+three']);
  });

  it('counts only blocking failures', () => {
    context
      .addRule(policy('a', false, { severity: 'Warning' }))
      .addRule(warning('b'), 1)
      .renderRules();

    expect([context.isValid(), context.hasRuleViolations(), verdictsOf(context)]).toEqual([true, false, ['-a', '-b']]);
  });

  it('has violations when a run was cut short', () => {
    const cut = new ValidationContext({ maxFailures: 1 }).addRule(warning(), 1).renderRules();

    expect([cut.isValid(), cut.hasRuleViolations()]).toEqual([false, true]);
  });

  it('lists only the last run', () => {
    const terms = policy('terms', false);
    context.addRule(terms).renderRules();
    terms.target = true;

    expect(verdictsOf(context.renderRules())).toEqual(['+terms']);
  });

  describe("lists a tree's results", () => {
    const listOf = (rule: AnyRule, value: unknown = 1) =>
      verdictsOf(new ValidationContext().addRule(rule, value).renderRules());

    it('rule by rule, in order and with paths', () => {
      context.addRule(rules({ a: required(), b: each(required()) }), { b: ['x', ''] }).renderRules();

      expect(context.results.map(({ isValid, path }) => [isValid, ...path])).toEqual([
        [false, 'a'],
        [true, 'b', 0],
        [false, 'b', 1],
      ]);
      expect(context.results[1].isDisplayable).toBeFalse();
    });

    it('with one verdict for any and not, and none for a rule that was skipped', () => {
      expect(listOf([any([failing(), passing()]), not(passing()), passing(), when(() => false, failing())])).toEqual([
        '+any',
        '-not',
        '+passing',
      ]);
    });

    it('with every failure of a rule that gives several', () => {
      expect(listOf([unique(), passing()], [1, 1, 1])).toEqual(['-unique', '-unique', '+passing']);
    });

    it('without the rules that only decide a condition', () => {
      expect(
        listOf([when(passing('asked'), passing('a')), when(failing('b'), [], [passing('c'), failing('b')])]),
      ).toEqual(['+a', '+c', '-b']);
    });

    it('with the failure of a group that speaks for its rules in its place', () => {
      const group = all([failing('inner')], { name: 'group', message: 'No.' });

      expect(listOf([group, passing('a'), failing('b'), passing('c')])).toEqual(['-group', '+a', '-b', '+c']);
    });
  });

  it('names the source of results that have none', () => {
    context
      .addRule(policy('a', true))
      .withSource('orders')
      .addRule(failing('b'), 1)
      .withSource('billing')
      .addRule(passing('c'), 1)
      .addRule(policy('d', false, { source: 'own' }))
      .addRule(failing('e', { source: 'own' }), 1);

    expect(context.renderRules().results.map(({ source }) => source)).toEqual([
      'orders',
      'orders',
      'billing',
      'own',
      'own',
    ]);
  });

  it('forgets its rules, results and source when cleared', () => {
    context.withSource('orders').addRule(policy('a', false)).renderRules().clear();

    expect([context.results, context.state, context.hasRuleViolations()]).toEqual([[], 'NotEvaluated', false]);
    expect(
      context
        .addRule(passing(), 1)
        .renderRules()
        .results.map(({ source }) => source),
    ).toEqual([undefined]);
  });

  it('gives its services to its rules', async () => {
    const wired = new ValidationContext({ services: new Map([['isOpen', true]]) });
    wired.addRule(
      check('open', (_, { get }) => get<boolean>('isOpen')),
      undefined,
    );

    expect([wired.renderRules().isValid(), (await wired.renderRulesAsync()).isValid()]).toEqual([true, true]);
  });

  it('tells a listener of each change, until told to stop', () => {
    const states: string[] = [];
    const stop = context.onChange(() => states.push(context.state));
    context.addRule(policy('a', true)).renderRules();
    stop();
    context.clear();

    expect(states).toEqual(['NotEvaluated', 'Success']);
  });

  it('says what to change when a rule comes without its value', () => {
    expect(() => context.addRule(required() as never)).toThrowError(/addRule\(rule, value\)/);
  });

  describe('with an async rule', () => {
    const slow = checkAsync('slow', (verdict: boolean) => after(10, verdict));

    it('asks for renderRulesAsync', () => {
      context.addRule(policy('a', true)).addRule(slow, true);

      expect(() => context.renderRules()).toThrowError(/renderRulesAsync/);
    });

    it('is not valid while it waits, and then lists the results in priority order', async () => {
      const rendered = context.addRule(slow, true).addRule(policy('quick', true)).renderRulesAsync();
      await time.elapse(10);
      expect(verdictsOf(await rendered)).toEqual(['+slow', '+quick']);

      const again = context.renderRulesAsync();
      expect(context.state).toBe('NotEvaluated');
      await time.elapse(10);
      expect((await again).isValid()).toBeTrue();
    });

    it('drops the results of a run that a change has overtaken', async () => {
      const rendered = context.addRule(slow, true).renderRulesAsync();
      context.clear().addRule(policy('newer', false)).renderRules();
      await time.elapse(10);

      expect([(await rendered).isValid(), namesOf(context.results)]).toEqual([false, ['newer']]);
    });
  });
});
