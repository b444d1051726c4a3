import { checkAsync, email, required, rules, validateAsync } from 'ngx-rulebook/core';
import * as v from 'valibot';
import { z } from 'zod';
import { type Comparison, assertAgree, raceAsync } from '../support/race';
import type { Order } from './order';
import { fields } from './rulebook';
import { invalid, orderOf } from './samples';
import { schema as valibotSchema } from './valibot';
import { warmUp } from './warm-up';
import { schema as zodSchema } from './zod';

const BANNED = 'banned@example.com';

/** It answers at once, so that only the libraries are timed. */
const mayOrder = (address: string): Promise<boolean> => Promise.resolve(address !== BANNED);

const orderRules = rules<Order>({ ...fields, email: [required(), email(), checkAsync('mayOrder', mayOrder)] });
const valibotOrder = v.objectAsync({
  ...valibotSchema.entries,
  email: v.pipeAsync(v.string(), v.email(), v.checkAsync(mayOrder)),
});
const zodOrder = zodSchema.extend({ email: z.email().refine(mayOrder) });

/** Each library's way to the paths of an order's failures. */
const contenders = Object.entries<(order: Order) => Promise<string[]>>({
  'ngx-rulebook': async (order) => (await validateAsync(orderRules, order)).errors.map(({ path }) => path.join('.')),
  Valibot: async (order) =>
    (await v.safeParseAsync(valibotOrder, order)).issues?.map((issue) => v.getDotPath(issue) ?? '') ?? [],
  Zod: async (order) => (await zodOrder.safeParseAsync(order)).error?.issues.map(({ path }) => path.join('.')) ?? [],
});

for (const [name, check] of contenders) {
  assertAgree(name, await check(orderOf(1000)), []);
  assertAgree(name, await check({ ...orderOf(5), email: BANNED }), ['email']);
  for (const { order, failing } of invalid) assertAgree(name, await check(order), failing);
}
await warmUp();

const comparisons: Comparison[] = [];
for (const length of [5, 1000]) {
  const order = orderOf(length);
  const runners = contenders.map(([name, check]) => ({ name, run: () => check(order) }));
  comparisons.push(await raceAsync(`An order of ${length.toLocaleString('en')} lines, with one async rule`, runners));
}
console.log(JSON.stringify(comparisons));
