import { CompositeRule, RenderType } from 'ngx-rulebook/core';
import { UNCHECKED, breakdown } from '../spec-support/failures';
import { Broken, compositeOf, namesOf, policy } from '../spec-support/policies';

describe('CompositeRule', () => {
  const advice = () => policy('advice', false, { severity: 'Warning' });

  it('runs all its children by priority, where ties keep their order', () => {
    const children = [3, 1, 2, 1].map((priority, index) => policy('abcd'[index], index > 1, { priority }));
    const rule = compositeOf('all', children);

    expect(namesOf(rule.execute().children)).toEqual(['b', 'a']);
    expect([namesOf(rule.results), rule.hasErrors, rule.hasRules()]).toEqual([['b', 'd', 'c', 'a'], true, true]);
    expect(rule.rules.map(({ name }) => name)).toEqual(['a', 'b', 'c', 'd']);
  });

  it('passes with no children', () => {
    const rule = new CompositeRule('none', 'No.');

    expect([rule.hasErrors, rule.results, rule.hasRules(), rule.execute().isValid]).toEqual([false, [], false, true]);
  });

  it("lists only the second run's results once its target is mended", () => {
    const child = policy('terms', false);
    const rule = compositeOf('signup', [child]);
    rule.execute();
    child.target = true;

    expect(rule.execute().children).toBeUndefined();
    expect([rule.isValid, rule.hasErrors, rule.results.map(({ isValid }) => isValid)]).toEqual([true, false, [true]]);
  });

  it('fails at every level above a failing leaf, whose message can be reached', () => {
    const leaf = policy('leaf', false);
    const inner = compositeOf('inner', [leaf]);
    const result = compositeOf('outer', [inner]).execute();

    expect([result.isValid, inner.isValid, leaf.isValid]).toEqual([false, false, false]);
    expect(result.children?.[0].children?.[0].message).toBe('leaf failed.');
  });

  it('passes when only a warning fails, and keeps that warning', () => {
    const result = compositeOf('outer', [compositeOf('inner', [advice()])]).execute();

    expect([result.isValid, namesOf(result.children)]).toEqual([true, ['advice']]);
  });

  it('can stop at the first child that blocks', () => {
    const children = [policy('a', true), advice(), policy('b', false), policy('c', false)];
    const rule = compositeOf('first', children, { renderType: RenderType.ExitOnFirstFalseEvaluation });

    expect([rule.execute().isValid, namesOf(rule.results)]).toEqual([false, ['a', 'advice', 'b']]);
  });

  it('can stop at the first child that passes, and then passes too', () => {
    const settings = { renderType: RenderType.ExitOnFirstTrueEvaluation };
    const rule = compositeOf('one', [policy('a', false), policy('b', true), policy('c', false)], settings);

    expect([rule.execute().isValid, rule.hasErrors, namesOf(rule.results)]).toEqual([true, false, ['a', 'b']]);
    expect(compositeOf('one', [policy('a', false)], settings).execute().isValid).toBeFalse();
  });

  it('blocks neutrally when a child throws, even as a warning, and still runs the others', () => {
    const result = compositeOf('soft', [new Broken(), policy('b', false)], { severity: 'Warning' }).execute();

    expect([result.message, result.severity, result.cause]).toEqual([UNCHECKED, 'Exception', breakdown]);
    expect(namesOf(result.children)).toEqual(['broken', 'b']);
  });
});
