import { CURRENCIES, type Contender, EMAIL, type Order, POSTCODE, SKU, UUID } from './order';

interface Failure {
  readonly path: string;
  readonly message: string;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '' && value.length <= 80;
const fits = (value: unknown, format: RegExp): boolean => typeof value === 'string' && format.test(value);
const isWithin = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'number' && value >= min && value <= max;
const isTrue = (value: unknown): boolean => value === true;

function check({ id, name, email, currency, discount, acceptsTerms, address, lines }: Order): Failure[] {
  const failures: Failure[] = [];
  const fail = (path: string, message: string): unknown => failures.push({ path, message });
  if (!fits(id, UUID)) fail('id', 'Enter a valid UUID.');
  if (!isText(name)) fail('name', 'Enter up to 80 characters.');
  if (!fits(email, EMAIL)) fail('email', 'Enter a valid email address.');
  if (!CURRENCIES.some((known) => known === currency)) fail('currency', 'Choose a currency.');
  if (!isWithin(discount, 0, 100)) fail('discount', 'Enter a number from 0 to 100.');
  if (!isTrue(acceptsTerms)) fail('acceptsTerms', 'Accept the terms.');
  if (!isText(address.street)) fail('address.street', 'Enter up to 80 characters.');
  if (!isText(address.city)) fail('address.city', 'Enter up to 80 characters.');
  if (!fits(address.postcode, POSTCODE)) fail('address.postcode', 'Enter five digits.');
  if (!lines.length) fail('lines', 'Add a line.');
  lines.forEach(({ sku, qty }, row) => {
    if (!fits(sku, SKU)) fail(`lines.${row}.sku`, 'Enter an article number.');
    if (!Number.isInteger(qty) || !isWithin(qty, 1, 99)) fail(`lines.${row}.qty`, 'Enter a whole number up to 99.');
  });
  return failures;
}

export const byHand: Contender<Failure> = { name: 'plain ifs', check, pathOf: ({ path }) => path };
