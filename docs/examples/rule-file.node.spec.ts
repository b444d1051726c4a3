import { readFileSync } from 'node:fs';
import { validate } from 'ngx-rulebook/core';
import { loadOrderRules } from './rule-file';

describe('the example of a rule file', () => {
  for (const file of ['rule-file.json', 'rule-file.xml']) {
    it(`checks an order against ${file}`, () => {
      const rule = loadOrderRules(readFileSync(new URL(file, import.meta.url)));
      const { errors } = validate(rule, {
        isCompany: true,
        lines: [
          { sku: 'A-1', qty: 6 },
          { sku: 'B-1', qty: 7 },
        ],
      });
      expect(errors.map(({ path, message }) => `${path.join('.')}: ${message}`)).toEqual([
        'name: Enter a name.',
        'vatId: This field is required.',
        'lines.1.sku: Start with A-.',
        'lines.1.qty: Order in packs of 6.',
      ]);
    });
  }
});
