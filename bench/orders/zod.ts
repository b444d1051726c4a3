import { z } from 'zod';
import { CURRENCIES, type Contender, POSTCODE, SKU } from './order';

const text = z.string().min(1).max(80);

export const schema = z.object({
  id: z.guid(),
  name: text,
  email: z.email(),
  currency: z.enum(CURRENCIES),
  discount: z.number().min(0).max(100),
  acceptsTerms: z.literal(true),
  address: z.object({ street: text, city: text, postcode: z.string().regex(POSTCODE) }),
  lines: z.array(z.object({ sku: z.string().regex(SKU), qty: z.int().min(1).max(99) })).min(1),
});

export const zod: Contender<z.core.$ZodIssue> = {
  name: 'Zod',
  check: (order) => schema.safeParse(order).error?.issues ?? [],
  pathOf: ({ path }) => path.join('.'),
};
