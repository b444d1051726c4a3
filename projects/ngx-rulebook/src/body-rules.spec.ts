import { FormArray, FormControl, FormGroup, FormRecord } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import {
  check,
  checkAsync,
  each,
  eachValue,
  failure,
  min,
  partial,
  required,
  rules,
  strict,
  unique,
} from 'ngx-rulebook/core';
import { errorKeys, fb, listed } from './spec-support/forms';

const unset = () => new FormControl<string | undefined>({ value: undefined, disabled: false });

describe('in a bound form,', () => {
  it('eachValue follows the controls of a FormRecord', () => {
    const form = new FormRecord({ a: new FormControl(1) });
    const validation = bindRules(form, eachValue(min(1)));
    form.addControl('b', new FormControl(0));
    expect([form.controls['a'].errors, errorKeys(form.controls['b'])]).toEqual([null, ['min']]);
    form.setValue({ a: 0, b: 1 });
    expect(listed(validation.results())).toEqual(['a:min']);
    form.removeControl('a');
    expect(form.valid).toBeTrue();
  });

  it('eachValue awaits an async rule for each key', async () => {
    const form = new FormRecord({ a: new FormControl('free'), b: new FormControl('taken') });
    const validation = bindRules(form, eachValue(checkAsync('free', (name) => Promise.resolve(name === 'free'))));
    expect((await validation.submit(() => true)).status).toBe('invalid');
    expect(listed(validation.results())).toEqual(['b:free']);
  });

  it('partial skips a control for as long as it holds undefined, but not in a row', async () => {
    const form = new FormGroup({
      name: unset(),
      home: new FormGroup({ name: unset() }),
      rows: new FormArray([new FormGroup({ name: unset() })]),
    });
    const named = rules({ name: required() });
    const validation = bindRules(form, partial([named, rules({ home: named, rows: each(named) })]));
    expect(listed(validation.results())).toEqual(['rows.0.name:required']);

    form.setValue({ name: '', home: { name: '' }, rows: [{ name: 'a' }] });
    expect(listed(validation.results())).toEqual(['name:required', 'home.name:required']);

    form.controls.name.setValue(undefined);
    form.controls.home.controls.name.setValue(undefined);
    expect((await validation.submit(() => true)).status).toBe('submitted');
  });

  it('one rule gives each its own verdict inside partial and beside it', () => {
    const form = new FormGroup({ home: new FormGroup({ city: unset() }), note: unset() });
    const place = rules({ home: rules({ city: required() }) });
    const validation = bindRules(form, [partial(place), place, partial(place)]);
    form.controls.note.setValue('a');
    expect(listed(validation.results())).toEqual(['home.city:required']);
  });

  it('strict fails a control that no rule names, unless it is disabled', () => {
    const form = fb.group({ name: '', isAdmin: false });
    bindRules(form, strict(rules({ name: [] })));
    form.setValue({ name: 'a', isAdmin: true });
    expect(errorKeys(form.controls.isAdmin)).toEqual(['unknownField']);
    form.controls.isAdmin.disable();
    expect(form.valid).toBeTrue();
  });

  it('strict does not search the whole form again for each control that setValue sets', () => {
    const searchesFor = (length: number) => {
      let searches = 0;
      const probe = new Proxy({}, { ownKeys: () => (searches++, []) });
      const form = fb.group({ probe: fb.control(probe), rows: fb.array(Array<number>(length).fill(0)) });
      bindRules(form, strict(rules({ probe: [], rows: each(min(0)) })));
      searches = 0;
      form.controls.rows.setValue(Array<number>(length).fill(1));
      return searches;
    };
    expect(searchesFor(5)).toBeGreaterThan(0);
    expect(searchesFor(50)).toBe(searchesFor(5));
  });

  it("a failure and a repeat land on the control that their 'at' names", () => {
    const form = fb.group({ total: 9, rows: fb.array(['Ada', 'ADA'].map((name) => fb.group({ name }))) });
    bindRules(
      form,
      rules(
        { rows: unique(({ name }) => ({ name }), { at: 'name', ignoreCase: true }) },
        check('credit', ({ total }) => total < 5 || failure('Only 4 left.', { at: 'total', params: { left: 4 } })),
      ),
    );
    expect(form.controls.total.errors).toEqual({ credit: { left: 4, message: 'Only 4 left.' } });
    expect(errorKeys(form.get('rows.1.name'))).toEqual(['unique']);
  });
});
