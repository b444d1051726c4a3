import { checkAsync, firstFailure, required, rules, tiers, validateAsync } from 'ngx-rulebook/core';
import { failing, failuresOf, listed, passing, throwing, warning } from '../spec-support/failures';

describe('firstFailure', () => {
  it('goes past warnings, and stops at the first rule that blocks', () => {
    expect(failuresOf(firstFailure([passing(), warning(), failing('a'), failing('b')]), 1)).toEqual(['warning', 'a']);
    expect(failuresOf(firstFailure([throwing(), failing()]), 1)).toEqual(['throwing']);
  });

  it('goes by priority', () => {
    expect(failuresOf(firstFailure([failing('a', { priority: 1 }), failing('b')]), 1)).toEqual(['b']);
  });

  it('holds a sync rule back until the async one before it has answered', async () => {
    const steps = firstFailure([checkAsync('known', (value) => Promise.resolve(value === 1)), failing('next')]);

    expect(listed(await validateAsync(steps, 1))).toEqual(['next']);
    expect(listed(await validateAsync(steps, 2))).toEqual(['known']);
  });
});

describe('tiers', () => {
  it('runs all of a tier, and none of the next when something blocks', () => {
    expect(failuresOf(tiers([[], [failing('a'), failing('b')], [failing('c')]]), 1)).toEqual(['a', 'b']);
  });

  it("keeps the database from being asked while another field's rule blocks", async () => {
    const database = jasmine.createSpy().and.resolveTo(true);
    const order = tiers([rules({ name: required() }), rules({ sku: checkAsync('inStock', database) })]);

    expect(listed(await validateAsync(order, {}))).toEqual(['required@name']);
    expect(database).not.toHaveBeenCalled();
    expect(listed(await validateAsync(order, { name: 'a' }))).toEqual([]);
    expect(database).toHaveBeenCalledTimes(1);
  });
});
