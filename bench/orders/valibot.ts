import * as v from 'valibot';
import { CURRENCIES, type Contender, POSTCODE, SKU } from './order';

const text = v.pipe(v.string(), v.nonEmpty(), v.maxLength(80));

const line = v.object({
  sku: v.pipe(v.string(), v.regex(SKU)),
  qty: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(99)),
});

export const schema = v.object({
  id: v.pipe(v.string(), v.uuid()),
  name: text,
  email: v.pipe(v.string(), v.email()),
  currency: v.picklist(CURRENCIES),
  discount: v.pipe(v.number(), v.minValue(0), v.maxValue(100)),
  acceptsTerms: v.literal(true),
  address: v.object({ street: text, city: text, postcode: v.pipe(v.string(), v.regex(POSTCODE)) }),
  lines: v.pipe(v.array(line), v.nonEmpty()),
});

export const valibot: Contender<v.BaseIssue<unknown>> = {
  name: 'Valibot',
  check: (order) => v.safeParse(schema, order).issues ?? [],
  pathOf: (issue) => v.getDotPath(issue) ?? '',
};
