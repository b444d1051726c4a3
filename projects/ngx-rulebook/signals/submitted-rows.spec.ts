import { applyEach } from '@angular/forms/signals';
import { check, each, required, rules } from 'ngx-rulebook/core';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { listed } from '../src/spec-support/forms';
import { fakeApi, refusalOf, slowRule, watch } from '../src/spec-support/submit/stage';
import { flush, useFakeClock } from '../src/spec-support/user/clock';
import { type AnyRule, kinds, ruled } from './spec-support/forms';

const newOrder = () => ({ lines: ['a', 'b', 'c'].map((id) => ({ id, sku: 'same', qty: 5 })) });

const RULES: Record<string, AnyRule> = {
  'go into the rows': rules({ lines: each(rules({ sku: required() })) }),
  'take the list as a whole': rules({ lines: required() }),
};

for (const [which, rule] of Object.entries(RULES)) {
  describe(`a signal form's rows and the server, with rules that ${which}`, () => {
    useFakeClock();

    async function sent(markPristine = false) {
      const { form, model, validation } = ruled(newOrder(), rule);
      const api = fakeApi();
      const submit = async () => {
        const call = watch(validation.submit(api.save, { markPristine }));
        await flush();
        return call;
      };
      const arrange = (...order: number[]) => {
        model.update(({ lines }) => ({ lines: order.map((index) => lines[index]) }));
      };
      for (const line of form.lines) line.sku().markAsDirty();
      await submit();
      return { form, validation, api, submit, arrange, errors: () => listed(validation.errors()) };
    }

    it('has an error follow its row', async () => {
      const { form, api, arrange, errors } = await sent();
      await api.refuse({ 'lines.0.sku': 'Sold out.' });
      arrange(1, 2, 0);
      expect([errors(), kinds(form.lines[0].sku)]).toEqual([['lines.2.sku:server'], []]);
    });

    it('finds a row that has moved during the request', async () => {
      const { api, arrange, errors } = await sent();
      arrange(2, 1, 0);
      await api.refuse({ 'lines.0.sku': 'Sold out.' });
      expect(errors()).toEqual(['lines.2.sku:server']);
    });

    it('gives the error of a removed row to no other', async () => {
      const { api, arrange, errors } = await sent();
      arrange(1, 2);
      await api.refuse({ 'lines.0.sku': 'Sold out.' });
      expect(errors()).toEqual([]);
    });

    it('asks again about a refused product once its quantity is lower, and shows the error until then', async () => {
      const { form, api, submit, errors } = await sent();
      await api.refuse({ 'lines.0.sku': 'Only 2 are left.' });
      expect((await submit()).outcome).toBe('invalid');
      form.lines[0].qty().value.set(2);
      await submit();
      expect([api.sent.length, errors()]).toEqual([2, ['lines.0.sku:server']]);
    });

    it('goes by the fields of a row for setServerErrors with sent', async () => {
      const { form, api, validation, errors } = await sent();
      await api.accept();
      form.lines[0].qty().value.set(2);
      const body = refusalOf({ 'lines.0.sku': 'Sold out.', 'lines.0.qty': 'Too many.', 'lines.1': 'Twice.' });
      validation.setServerErrors(body, { sent: newOrder() });
      expect(errors()).toEqual(['lines.0.sku:server', 'lines.1:server']);
    });

    it('marks as pristine the rows that were saved, but not one that was edited', async () => {
      const { form, api } = await sent(true);
      form.lines[1].sku().value.set('other');
      await api.accept();
      expect([...form.lines].map((line) => line().dirty())).toEqual([false, true, false]);
    });

    it('leaves dirty a list that has lost a row since it was sent', async () => {
      const { form, api, arrange } = await sent(true);
      arrange(1, 2);
      await api.accept();
      expect([form.lines().dirty(), form.lines[0]().dirty()]).toEqual([true, false]);
    });
  });
}

describe('a submit of a signal form whose rows have rules of their own', () => {
  useFakeClock();

  function withRows(row: AnyRule) {
    return ruled(newOrder(), [], (path) => {
      applyEach(path.lines, (line) => {
        applyRules(line, row as never);
      });
    });
  }

  it('goes by their tags', async () => {
    const { form, validation } = withRows(rules({ id: required({ tags: ['draft'] }), sku: required() }));
    const draft = async () => (await validation.submit(() => undefined, { tags: ['draft'] })).status;
    form.lines[1].sku().value.set('');
    expect(await draft()).toBe('submitted');
    form.lines[1].id().value.set('');
    expect(await draft()).toBe('invalid');
  });

  it('stops waiting for the rows that the application removes', async () => {
    const { model, validation } = withRows(rules({ sku: slowRule().rule }));
    const call = watch(validation.submit((order) => order));
    await flush();
    model.set({ lines: [] });
    await flush();
    expect(call).toEqual({ outcome: 'submitted', value: { lines: [] } });
  });
});

describe('a submit of a part of a signal form that has rules around it', () => {
  useFakeClock();

  for (const [ok, outcome] of [
    [true, 'submitted'],
    [false, 'invalid'],
  ] as const) {
    it(`is ${outcome} by what the outer rules say of that part alone`, async () => {
      const city = slowRule();
      const tree = rules({ name: required(), address: rules({ city: city.rule }) });
      const { form, validation } = ruled({ name: '', address: { city: 'Bonn' } }, tree, (path) => {
        applyRules(path.address, []);
      });
      const call = watch(validationOf(form.address).submit(() => undefined));
      await flush();
      expect(call.outcome).toBe('waiting');
      await city.answer(ok);
      expect([call.outcome, validation.submitted(), form.name().touched()]).toEqual([outcome, false, false]);
    });
  }

  it('is stopped by an outer rule that checks a value around it as a whole', async () => {
    const value = { customer: { address: { city: 'Bonn' } } };
    const { form } = ruled(value, rules({ customer: check('never', () => false) }), (path) => {
      applyRules(path.customer.address, []);
    });
    await flush();
    expect((await validationOf(form.customer.address).submit(() => undefined)).status).toBe('invalid');
  });
});
