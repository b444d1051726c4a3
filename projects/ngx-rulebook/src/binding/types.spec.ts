import { FormBuilder, FormControl, FormGroup, UntypedFormGroup } from '@angular/forms';
import { DateTime } from 'luxon';
import moment, { type Moment } from 'moment';
import { bindRules } from 'ngx-rulebook';
import { check, each, maxFileSize, maxLength, min, minDate, required, rules } from 'ngx-rulebook/core';
import { fb, listed } from '../spec-support/forms';

interface Order {
  name: string;
  due: Date | null;
  note?: string;
  lines: { qty: number }[];
}

const orderRules = rules<Order>({ name: required(), due: minDate('2026-01-01'), lines: each(rules({ qty: min(1) })) });

describe('the types of bindRules', () => {
  it('take nullable and non-nullable builder groups, forms with more fields, and untyped forms, with no cast', () => {
    const nullable = new FormBuilder();
    const validations = [
      bindRules(
        fb.group({ name: '', due: fb.control<Date | null>(null), lines: fb.array([fb.group({ qty: 1 })]), more: 1 }),
        orderRules,
      ),
      bindRules(
        nullable.group({ name: [''], due: [null], note: '', lines: nullable.array([nullable.group({ qty: 1 })]) }),
        orderRules,
      ),
      bindRules(new UntypedFormGroup({ name: new FormControl('') }), orderRules),
    ];
    expect(validations.map((validation) => listed(validation.results()))).toEqual(Array(3).fill(['name:required']));
  });

  it("refuse a form that does not fit the rules' model", () => {
    const lines = fb.array([fb.group({ qty: 1 })]);
    // @ts-expect-error -- the form has `nmae` where the model has `name`
    const misspelt = bindRules(fb.group({ nmae: 'a', due: null, lines }), orderRules);
    const flags = fb.group({ name: 'a', due: null, lines: fb.array([fb.group({ qty: true })]) });
    // @ts-expect-error -- the form's `qty` is a boolean
    const mistyped = bindRules(flags, orderRules);
    expect([listed(misspelt.results()), listed(mistyped.results())]).toEqual([['name:required'], ['lines.0.qty:min']]);
  });

  it('infer the model of inline rules from the form', () => {
    const form = fb.group({ age: 0 });
    // @ts-expect-error -- the form has no field `aeg`
    bindRules(form, rules({ aeg: min(1) })).destroy();
    expect(listed(bindRules(form, rules({ age: min(({ parent }) => parent.age + 1) })).results())).toEqual(['age:min']);
  });

  it('take controls that hold a library value, a FileList or a class, whose methods a check can call', () => {
    class Money {
      constructor(private readonly cents: number) {}
      isFree(): boolean {
        return this.cents === 0;
      }
    }
    class Secret {
      protected readonly key = 1;
    }
    interface Trip {
      from: DateTime;
      to: Moment;
      scans: FileList;
      prices: Money[];
      secret: Secret;
      format: (price: Money) => string;
    }
    const form = new FormGroup({
      from: new FormControl<DateTime | null>(DateTime.local(2026, 6, 14)),
      to: new FormControl(moment('2026-06-13')),
      scans: new FormControl<FileList | null>(null),
      prices: fb.array([new FormControl(new Money(0))]),
      secret: new FormControl(new Secret()),
      format: new FormControl<Trip['format'] | null>(null),
    });
    const tripRules = rules<Trip>({ to: minDate(({ parent }) => parent.from), scans: [maxLength(2), maxFileSize(9)] });
    const inline = bindRules(
      form,
      rules({
        from: check('weekday', (from) => from.plus({ days: 1 }).weekday !== 1),
        // @ts-expect-error -- a Moment has no method `plus`
        to: check('known', (to) => to.isValid() && to.plus === undefined),
        prices: each(check('paid', (price) => !price.isFree())),
      }),
    );
    expect(listed(inline.results())).toEqual(['from:weekday', 'prices.0:paid']);
    inline.destroy();
    expect(listed(bindRules(form, tripRules).results())).toEqual(['to:minDate']);
  });

  it("give the action the form's raw value, and the caller the action's result", async () => {
    const form = new FormGroup({ age: new FormControl(7, { nonNullable: true }), name: new FormControl('a') });
    const result = await bindRules(form, []).submit(({ age, name }) => {
      // @ts-expect-error -- a nullable control may hold null
      const text: string = name;
      return Promise.resolve(text + age.toFixed(1));
    });
    expect(result.status === 'submitted' && result.value.toUpperCase()).toBe('A7.0');
  });
});
