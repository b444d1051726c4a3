import { bindRules } from 'ngx-rulebook';
import { fb, listed } from '../spec-support/forms';

describe('setServerErrors with the value that was sent', () => {
  it('has an error follow a row that has moved since, and gives it to no other', () => {
    const lines = fb.array(['a', 'b', 'c'].map((sku) => fb.group({ sku, qty: 1 })));
    const validation = bindRules(fb.group({ lines }), []);
    const sent = { lines: lines.getRawValue() };
    const row = lines.at(1);
    lines.removeAt(1);
    lines.insert(0, row);
    validation.setServerErrors({ errors: { 'lines.1.sku': ['Unknown.'], 'lines.1.qty': ['Sold out.'] } }, { sent });
    expect(listed(validation.errors())).toEqual(['lines.0.sku:server', 'lines.0.qty:server']);
  });
});
