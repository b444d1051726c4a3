import { TestBed } from '@angular/core/testing';
import { bindRules } from 'ngx-rulebook';
import { fb, listed } from '../../projects/ngx-rulebook/src/spec-support/forms';
import { Credit, orderRules } from './whole-form';

describe('the order example', () => {
  it('follows a tick box, new rows and a signal', () => {
    const line = () => fb.group({ sku: 'a', qty: 1, price: 40 });
    const form = fb.group({
      isDelivered: false,
      address: fb.group({ street: '', city: 'Bern' }),
      lines: fb.array([line()]),
    });
    const validation = TestBed.runInInjectionContext(() => bindRules(form, orderRules));
    expect(validation.isValid()).toBeTrue();

    form.controls.isDelivered.setValue(true);
    form.controls.lines.push(line());
    TestBed.inject(Credit).limit.set(50);
    TestBed.tick();
    expect(listed(validation.errors())).toEqual(['address.street:required', 'lines.1.sku:unique', 'lines:credit']);
  });
});
