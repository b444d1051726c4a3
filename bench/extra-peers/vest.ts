import { create, each, enforce, test } from 'vest';
import { CURRENCIES, type Contender, EMAIL, type Order, POSTCODE, SKU, UUID } from '../orders/order';

function testText(field: string, value: unknown): void {
  test(field, 'Enter up to 80 characters.', () => {
    enforce(value).isString().isNotEmpty().shorterThanOrEquals(80);
  });
}

function testFormat(field: string, value: unknown, format: RegExp, key?: string): void {
  const body = (): void => {
    enforce(value).isString().matches(format);
  };
  if (key) test(field, 'Use the expected format.', body, key);
  else test(field, 'Use the expected format.', body);
}

const suite = create((order: Order) => {
  testFormat('id', order.id, UUID);
  testText('name', order.name);
  testFormat('email', order.email, EMAIL);
  test('currency', 'Choose a currency.', () => {
    enforce(order.currency)
      .isString()
      .inside([...CURRENCIES]);
  });
  test('discount', 'Enter a number from 0 to 100.', () => {
    enforce(order.discount).isNumber().isBetween(0, 100);
  });
  test('acceptsTerms', 'Accept the terms.', () => {
    enforce(order.acceptsTerms).equals(true);
  });
  testText('address.street', order.address.street);
  testText('address.city', order.address.city);
  testFormat('address.postcode', order.address.postcode, POSTCODE);
  test('lines', 'Add a line.', () => {
    enforce(order.lines).isArray().isNotEmpty();
  });
  each(order.lines, ({ sku, qty }, row) => {
    const isWhole = (): void => {
      enforce(qty).isNumber().isBetween(1, 99).condition(Number.isInteger);
    };
    testFormat(`lines.${row}.sku`, sku, SKU, `sku${row}`);
    test(`lines.${row}.qty`, 'Enter a whole number up to 99.', isWhole, `qty${row}`);
  });
});

export const vest: Contender<{ fieldName: string; message?: string }> = {
  name: 'Vest',
  check(order) {
    // Its other way to run without state, `runStatic`, gets slower with every call in this version.
    suite.reset();
    return suite.run(order).errors;
  },
  pathOf: ({ fieldName }) => fieldName,
};
