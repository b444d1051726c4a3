import { Component, InjectionToken, forwardRef, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type ControlValueAccessor, FormControl, NG_VALUE_ACCESSOR, ReactiveFormsModule } from '@angular/forms';
import { RulebookModule, type SubmitOptions, bindRules, linkSubForm } from 'ngx-rulebook';
import { assertValidAsync, check, checkAsync, required, rules } from 'ngx-rulebook/core';
import type { AnyRule } from '../spec-support/answers/form-kind';
import { fb, listed } from '../spec-support/forms';
import { draw, fakeApi, refusalOf, slowRule, watch } from '../spec-support/submit/stage';
import { flush, useFakeClock } from '../spec-support/user/clock';

@Component({
  imports: [ReactiveFormsModule, RulebookModule],
  template: `
    <form [formGroup]="form">
      <rb-summary [for]="validation" />
      @for (line of lines.controls; track line) {
        <input [id]="line.getRawValue().id" [formControl]="line.controls.sku" />
        <rb-results [for]="line.controls.sku" />
        <input [id]="line.getRawValue().id + '-qty'" type="number" [formControl]="line.controls.qty" />
      }
    </form>
  `,
})
class Order {
  readonly lines = fb.array(['a', 'b', 'c'].map((id) => fb.group({ id, sku: 'same', qty: 5 })));
  readonly form = fb.group({ lines: this.lines });
  readonly validation = bindRules(this.form, []);
}

type Lines = Order['lines'];

/** Ways to put the first row last. */
const MOVES: Record<string, (lines: Lines) => unknown> = {
  'removeAt and insert'(lines) {
    const first = lines.at(0);
    lines.removeAt(0);
    lines.insert(2, first);
  },
  'removeAt, and insert in a later task': async (lines) => {
    const first = lines.at(0);
    lines.removeAt(0);
    await flush();
    lines.insert(2, first);
  },
  setControl(lines) {
    const [first, , last] = lines.controls;
    lines.setControl(0, last);
    lines.setControl(2, first);
  },
  'clear and push, with no events'(lines) {
    const reversed = [...lines.controls].reverse();
    lines.clear({ emitEvent: false });
    for (const line of reversed) lines.push(line, { emitEvent: false });
  },
};

describe("a list's rows and the server", () => {
  useFakeClock();

  async function sent(options?: SubmitOptions) {
    const page = await draw(Order);
    const { validation, lines } = page.host;
    const api = fakeApi();
    const submit = async () => {
      const call = watch(validation.submit(api.save, options));
      await flush();
      return call;
    };
    lines.controls.forEach(({ controls }) => {
      controls.sku.markAsDirty();
    });
    await submit();
    return { ...page, validation, lines, api, submit };
  }

  for (const [how, move] of Object.entries(MOVES)) {
    it(`has an error follow its row through ${how}`, async () => {
      const page = await sent();
      await page.api.refuse({ 'lines.0.sku': 'Sold out.' });
      await move(page.lines);
      await flush();
      expect(listed(page.validation.errors())).toEqual(['lines.2.sku:server']);
      expect([page.messages('#a'), page.summary().length]).toEqual([['Sold out.'], 1]);
    });

    it(`finds a row that has moved through ${how} during the request`, async () => {
      const page = await sent();
      await move(page.lines);
      await page.api.refuse({ 'lines.0.sku': 'Sold out.' });
      expect(listed(page.validation.errors())).toEqual(['lines.2.sku:server']);
      expect([page.messages('#a'), page.focused()]).toEqual([['Sold out.'], 'rb-summary']);
    });
  }

  it('has an error of a whole row follow it', async () => {
    const page = await sent();
    await page.api.refuse({ 'lines.0': 'Twice.' });
    MOVES['setControl'](page.lines);
    expect(listed(page.validation.errors())).toEqual(['lines.2:server']);
  });

  it('gives the error of a removed row to no other, and no focus to the summary', async () => {
    const page = await sent();
    page.lines.removeAt(0);
    await page.api.refuse({ 'lines.0.sku': 'Sold out.' });
    expect([page.validation.errors(), page.summary(), page.focused()]).toEqual([[], [], 'body']);
  });

  it('asks again about a refused product once its quantity is lower', async () => {
    const page = await sent();
    await page.api.refuse({ 'lines.0.sku': 'Only 2 are left.' });
    await page.type('#a-qty', '2');
    const call = await page.submit();
    await page.api.accept();
    expect([call.outcome, page.messages('#a')]).toEqual(['submitted', []]);
  });

  it('sends a number that was written without an event', async () => {
    const page = await sent();
    await page.api.accept();
    page.lines.at(0).controls.qty.setValue(null as never);
    page.find('#a-qty').value = '0';
    page.find('#b-qty').value = '5.0';
    await page.submit();
    expect(page.lines.controls.map(({ controls }) => [controls.qty.value, controls.qty.dirty])).toEqual([
      [0, true],
      [5, false],
      [5, false],
    ]);
  });

  it('marks as pristine the rows that were saved, but not one that was edited', async () => {
    const page = await sent({ markPristine: true });
    await page.type('#b', 'other');
    await page.api.accept();
    expect(page.lines.controls.map(({ dirty }) => dirty)).toEqual([false, true, false]);
  });

  for (const [what, change] of Object.entries({
    lost: (lines: Lines) => {
      lines.removeAt(0);
    },
    moved: MOVES['removeAt and insert'],
  })) {
    it(`leaves dirty a list that has ${what} a row since it was sent`, async () => {
      const page = await sent({ markPristine: true });
      change(page.lines);
      await page.api.accept();
      expect([page.lines.dirty, page.lines.controls.some(({ dirty }) => dirty)]).toEqual([true, false]);
    });
  }
});

interface Address {
  street: string;
  postcode: string;
  phones: string[];
}

const ADDRESS: Address = { street: 'High Street', postcode: '1234', phones: ['1', '2'] };

/** The number of addresses, and the rules of each one's own binding. */
const BOOK = new InjectionToken<{ count: number; inner: AnyRule; inputs: AddressInput[] }>('Book', {
  factory: () => ({ count: 0, inner: [], inputs: [] }),
});

@Component({
  selector: 'app-address',
  imports: [ReactiveFormsModule, RulebookModule],
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => AddressInput), multi: true }],
  template: `
    <div [formGroup]="group">
      <input class="street" formControlName="street" /><rb-results for="street" />
      <input class="postcode" formControlName="postcode" /><rb-results for="postcode" />
      @for (phone of phones.controls; track phone) {
        <input [id]="'phone-' + phone.value" [formControl]="phone" /><rb-results [for]="phone" />
      }
    </div>
  `,
})
class AddressInput implements ControlValueAccessor {
  readonly phones = fb.array(ADDRESS.phones);
  readonly group = fb.group({ street: '', postcode: '', phones: this.phones });

  constructor() {
    const book = inject(BOOK);
    book.inputs.push(this);
    bindRules(this.group, book.inner as never);
    linkSubForm(this.group);
  }

  writeValue(address: Address) {
    this.group.setValue(address, { emitEvent: false });
  }

  registerOnChange(onChange: (address: Address) => void) {
    this.group.valueChanges.subscribe(() => {
      onChange(this.group.getRawValue());
    });
  }

  registerOnTouched() {
    // These specs touch it by a submit alone.
  }

  setDisabledState(isDisabled: boolean) {
    this.group[isDisabled ? 'disable' : 'enable']({ emitEvent: false });
  }
}

@Component({
  imports: [AddressInput, ReactiveFormsModule, RulebookModule],
  template: `
    <form [formGroup]="form">
      <rb-summary [for]="validation" />
      @for (address of addresses.controls; track address) {
        <app-address [formControl]="address" />
      }
    </form>
  `,
})
class Book {
  readonly addresses = fb.array(
    Array.from({ length: inject(BOOK).count }, () => new FormControl(ADDRESS, { nonNullable: true })),
  );
  readonly form = fb.group({ addresses: this.addresses });
  readonly validation = bindRules(this.form, []);
}

describe('a submit with sub-forms', () => {
  useFakeClock();

  async function opened(count = 1, inner: AnyRule = []) {
    const inputs: AddressInput[] = [];
    Object.assign(TestBed.inject(BOOK), { count, inner, inputs });
    const page = await draw(Book);
    const { validation } = page.host;
    const api = fakeApi();
    const submit = async (options?: SubmitOptions) => {
      const call = watch(validation.submit(api.save, options));
      await flush();
      return call;
    };
    return { ...page, validation, api, submit, inputs, errors: () => listed(validation.errors()) };
  }

  it('runs the rules of each row as often with thirty rows as with three', async () => {
    const runsPerRow = async (count: number) => {
      let runs = 0;
      const page = await opened(count, rules({ street: check('counted', () => ++runs > 0) }));
      runs = 0;
      await page.submit();
      expect(page.api.sent.length).toBe(1);
      return runs / count;
    };
    const few = await runsPerRow(3);
    expect(few).toBeGreaterThan(0);
    expect(await runsPerRow(30)).toBe(few);
  });

  it("is stopped by a row's rule under a lock", async () => {
    const street = slowRule();
    const page = await opened(1, rules({ street: street.rule }));
    const call = await page.submit();
    page.host.form.disable();
    await street.answer(false);
    expect([call.outcome, page.api.sent]).toEqual(['invalid', []]);
  });

  it('ends when the user types in one', async () => {
    const page = await opened(1, rules({ street: slowRule().rule }));
    const call = await page.submit();
    await page.type('.postcode', '12');
    expect(call.outcome).toBe('edited');
  });

  it('stops waiting for a row that the application removes', async () => {
    const page = await opened(1, rules({ street: slowRule().rule }));
    await page.submit();
    page.host.addresses.clear();
    await flush();
    expect(page.api.sent).toEqual([{ addresses: [] }]);
  });

  it('sends text that was written in one without an event', async () => {
    const page = await opened();
    await page.type('.street', '');
    page.find('.street').value = 'Low Road';
    await page.submit();
    expect(page.api.sent).toEqual([{ addresses: [{ ...ADDRESS, street: 'Low Road' }] }]);
  });

  it("goes by the tags of a row's own rules", async () => {
    const page = await opened(1, rules({ street: required({ tags: ['draft'] }), postcode: required() }));
    await page.type('.postcode', '');
    const first = await page.submit({ tags: ['draft'] });
    await page.api.accept();
    await page.type('.street', '');
    expect([first.outcome, (await page.submit({ tags: ['draft'] })).outcome]).toEqual(['submitted', 'invalid']);
  });

  it('touches nothing in one when it is quiet, and marks it as pristine', async () => {
    const page = await opened();
    await page.type('.street', 'Low Road');
    await page.submit({ quiet: true, markPristine: true });
    await page.api.accept();
    expect([page.inputs[0].group.touched, page.inputs[0].group.dirty]).toEqual([false, false]);
  });

  it('leaves dirty only the field of one that was edited since it was sent', async () => {
    const page = await opened();
    await page.type('.street', 'Low Road');
    await page.submit({ markPristine: true });
    await page.type('.postcode', '99');
    await page.api.accept();
    const { street, postcode } = page.inputs[0].group.controls;
    expect([street.dirty, postcode.dirty, page.host.form.dirty]).toEqual([false, true, true]);
  });

  it('shows the refusal of a postcode though the street was edited during the request', async () => {
    const page = await opened();
    await page.submit();
    await page.type('.street', 'Low Road');
    await page.api.refuse({ 'addresses.0.postcode': 'Unknown.', 'addresses.0.street': 'Closed.' });
    expect([page.messages('.postcode'), page.messages('.street')]).toEqual([['Unknown.'], []]);
  });

  it('keeps that refusal until the postcode itself is edited', async () => {
    const page = await opened();
    await page.submit();
    await page.api.refuse({ 'addresses.0.postcode': 'Unknown.' });
    await page.type('.street', 'Low Road');
    expect(page.messages('.postcode')).toEqual(['Unknown.']);
    await page.type('.postcode', '99');
    expect([page.errors(), page.validation.isValid()]).toEqual([[], true]);
  });

  it('goes by the fields of one for setServerErrors with sent', async () => {
    const page = await opened();
    await page.type('.street', 'Low Road');
    const body = refusalOf({ 'addresses.0.postcode': 'Unknown.', 'addresses.0.street': 'Closed.' });
    page.validation.setServerErrors(body, { sent: { addresses: [ADDRESS] } });
    expect(page.errors()).toEqual(['addresses.0.postcode:server']);
  });

  it('has a refusal follow a sub-form that moves', async () => {
    const page = await opened(2);
    const { addresses } = page.host;
    await page.submit();
    const first = addresses.at(0);
    addresses.removeAt(0);
    addresses.push(first);
    await page.api.refuse({ 'addresses.0.postcode': 'Unknown.' });
    expect(page.errors()).toEqual(['addresses.1.postcode:server']);
    expect(page.textsOf('app-address:last-of-type .rb-message')).toEqual(['Unknown.']);
  });

  for (const when of ['during the request', 'after the refusal']) {
    it(`has a refusal follow a row that moves inside one ${when}`, async () => {
      const page = await opened();
      const { phones } = page.inputs[0];
      const refuse = () => page.api.refuse({ 'addresses.0.phones.0': 'Dead.' });
      await page.submit();
      if (when === 'after the refusal') await refuse();
      const first = phones.at(0);
      phones.removeAt(0);
      await flush();
      phones.push(first);
      await refuse();
      expect(page.errors()).toEqual(['addresses.0.phones.1:server']);
      expect([page.messages('#phone-1'), page.messages('#phone-2')]).toEqual([['Dead.'], []]);
    });
  }

  it('gives the refusal of a row that is removed inside one to no row of the same value', async () => {
    const page = await opened();
    const { phones } = page.inputs[0];
    phones.setValue(['1', '1']);
    await page.submit();
    await page.api.refuse({ 'addresses.0.phones.0': 'Twice.' });
    phones.removeAt(0);
    await flush();
    expect(page.errors()).toEqual([]);
  });

  describe('when a server could not check a field of one', () => {
    const postcode = checkAsync('known', () => Promise.reject(new Error('Down.')));
    const tree = rules({ addresses: rules({ 0: rules({ postcode }) }) });
    const unchecked = () => assertValidAsync(tree, { addresses: { 0: ADDRESS } }).catch((error: unknown) => error);

    it('keeps the message at Retry, and lets a submit ask', async () => {
      const page = await opened();
      await page.submit();
      await page.api.fail(await unchecked());
      await page.click('.rb-retry');
      expect(page.messages('.postcode').length).toBe(1);
      await page.submit();
      expect(page.api.sent.length).toBe(2);
    });
  });
});
