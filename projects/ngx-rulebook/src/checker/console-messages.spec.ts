import { bindRules } from 'ngx-rulebook';
import { check, each, minLength, required, rules } from 'ngx-rulebook/core';
import { fb } from '../spec-support/forms';

describe('the console in development mode', () => {
  let warn: jasmine.Spy<typeof console.warn>;
  beforeEach(() => (warn = spyOn(console, 'warn')));

  it('says once for each place that a rule threw, with the cause and what to change', async () => {
    const cause = new Error('No price list.');
    const priced = check('priced', () => {
      throw cause;
    });
    const form = fb.group({ sku: 'a', gift: 'b' });
    const validation = bindRules(form, rules({ sku: priced, gift: priced }));
    form.controls.sku.setValue('c');
    await validation.submit(() => undefined);
    expect(warn.calls.allArgs()).toEqual([
      [jasmine.stringMatching(/priced at sku gave no answer.*Mend the cause/), cause],
      [jasmine.stringMatching(/priced at gift gave no answer/), cause],
    ]);
  });

  it('says once for all rows that a rule met the wrong type, and what to change', () => {
    const form = fb.group({ codes: fb.array<unknown>([1, 2]) });
    bindRules(form, rules({ codes: each(minLength(2) as never) }));
    form.controls.codes.push(fb.control(3));
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/minlength at codes\.0 wants a value.*convert\(\)/));
  });

  it('says nothing of an ordinary failure, or of free text in place of an object', () => {
    const form = fb.group({ name: '', city: fb.control<{ id: string }>('Ber' as never) });
    const validation = bindRules(form, rules({ name: required(), city: rules({ id: required() }) }));
    expect(validation.errors().length).toBe(2);
    expect(warn).not.toHaveBeenCalled();
  });
});
