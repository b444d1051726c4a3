import { readFileSync } from 'node:fs';
import { type RuleFactory, loadRulebook } from 'ngx-rulebook/config';
import { check, validate } from 'ngx-rulebook/core';
import { failed } from './spec-support/files';

const approved: RuleFactory = (options, params) => {
  const level = params.number('level');
  return check('approved', (order: { approvals: number }) => order.approvals >= level, options);
};

const good = {
  contact: 'sip://example.org',
  confirm: 'sip://example.org',
  country: '1',
  total: 100,
  limit: 100,
  approvals: 2,
  placed: '2030-01-01',
  due: '2030-12-31',
  lines: [{ sku: 'A1', qty: 99, price: '0,51' }],
  payment: { kind: 'cash' },
};

const bad = {
  id: 'x',
  name: 'abcdef',
  contact: 'http://example.org',
  country: 1,
  isCompany: true,
  total: 101,
  limit: 100,
  approvals: 1,
  placed: '2032-01-01',
  due: '2031-01-01',
  coupon: 'TEST',
  lines: [
    { sku: 'B1x', qty: 0.5, price: '0,5' },
    { sku: 'B1x', qty: 100, price: '1.5' },
  ],
  payment: { kind: 'card', isExpired: true },
};

for (const file of ['rules.json', 'rules.xml']) {
  describe(`the version 1 file ${file}`, () => {
    const load = () =>
      loadRulebook(readFileSync(new URL(`spec-support/version-1/${file}`, import.meta.url)), {
        rules: { approved },
      }).get('order');

    it('passes a good order', () => {
      expect(failed(load(), good)).toEqual([]);
    });

    it('fails a bad order as it always has', () => {
      expect(failed(load(), bad)).toEqual([
        ...['id:uuid', 'name:maxlength', 'name:minlength', 'contact:any', 'confirm:sameAs', 'country:oneOf'],
        ...['country:notEquals', 'vatId:required', 'total:max', 'due:minDate', 'coupon:not', 'lines.1.sku:unique'],
        ...['lines.0.sku:pattern', 'lines.0.sku:series', 'lines.0.qty:integer', 'lines.0.price:min'],
        ...['lines.1.sku:pattern', 'lines.1.sku:series', 'lines.1.qty:range', 'lines.1.price:convert'],
        ...['payment.isExpired:isFalse', 'lines.0:approved'],
      ]);
    });

    it('keeps its options', () => {
      const { errors, warnings } = validate(load(), bad);
      expect([errors[0].isDisplayable, errors[0].source, warnings[0].name]).toEqual([false, 'sales', 'sameAs']);
      const draft = validate(load(), bad, { tags: ['draft'] });
      expect(draft.failures.map(({ message }) => message)).toEqual(['Enter the USt-IdNr. für “Firmen”.']);
    });
  });
}
