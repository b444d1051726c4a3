import { CURRENCIES, type Order } from './order';

/** An order, and the paths at which it must fail. */
export interface Sample {
  readonly order: Order;
  readonly failing: readonly string[];
}

/** A value of the right type that each field's rules refuse. */
const MISTAKES = Object.entries({
  id: 'not-an-id',
  name: '',
  email: 'nobody.example.com',
  currency: 'XXX',
  discount: 120,
  acceptsTerms: false,
  'address.street': 'Long Lane '.repeat(9),
  'address.city': '',
  'address.postcode': '12-34',
  'lines.0.sku': 'abc',
  'lines.0.qty': 0,
});

function validOrder(seed: number): Order {
  return {
    id: `${(0x10000000 + seed * 104_729).toString(16)}-9b1d-4e2a-8c3f-5d6e7f8a9b0c`,
    name: `Customer ${seed * 37}`,
    email: `customer.${seed * 37}@shop${seed % 7}.example.com`,
    currency: CURRENCIES[seed % 3],
    discount: (seed % 40) / 2,
    acceptsTerms: true,
    address: { street: `${seed} Market Street`, city: `Town ${seed % 50}`, postcode: String(10_000 + seed * 13) },
    lines: Array.from({ length: 1 + (seed % 5) }, (_, row) => ({
      sku: `ABC-${1000 + seed + row}`,
      qty: 1 + ((seed + row) % 99),
    })),
  };
}

function sampleWith(seed: number, changes: readonly (readonly [path: string, value: unknown])[]): Sample {
  const order = validOrder(seed);
  for (const [path, value] of changes) {
    const keys = path.split('.');
    const holder = keys.slice(0, -1).reduce<object>((above, key) => Reflect.get(above, key) as object, order);
    Reflect.set(holder, keys[keys.length - 1], value);
  }
  // As a server gets it, with flat strings and no `undefined`.
  return { order: JSON.parse(JSON.stringify(order)) as Order, failing: changes.map(([path]) => path) };
}

/** A valid order of a given length. */
export function orderOf(length: number): Order {
  const lines = Array.from({ length }, (_, row) => ({ sku: `ABC-${1000 + row}`, qty: 1 + (row % 99) }));
  return sampleWith(1, [['lines', lines]]).order;
}

const seeds = Array.from({ length: 110 }, (_, seed) => seed);

/** Orders with one to five lines. */
export const valid = seeds.map((seed) => sampleWith(seed, []));

/** The same orders, each with five failures at changing fields. */
export const invalid = seeds.map((seed) =>
  sampleWith(
    seed,
    [0, 2, 4, 6, 8].map((step) => MISTAKES[(seed + step) % MISTAKES.length]),
  ),
);

/** Each field missing, and of a wrong type. These are not timed: they show that no peer skips a check. */
export const malformed = MISTAKES.flatMap(([path, mistake]) =>
  [undefined, typeof mistake === 'string' ? ['a'] : '1'].map((value) => sampleWith(0, [[path, value]])),
);
