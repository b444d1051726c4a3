import { readFileSync } from 'node:fs';
import { explain } from './trace';

describe('the example of a trace', () => {
  it('shows what ran, what was skipped and why, as the manual prints it', () => {
    const product = { isRestricted: false, stock: 2, price: 10 };
    const printed = readFileSync(new URL('trace.txt', import.meta.url), 'utf8');
    const explained = explain({ customer: { isActive: true, age: 16 }, order: { qty: 3 }, product });
    expect(explained.split('\n')).toEqual(printed.trimEnd().split(/\r?\n/));
  });
});
