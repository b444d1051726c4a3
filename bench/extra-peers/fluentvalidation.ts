import { Validator } from 'fluentvalidation-ts';
import { type Address, CURRENCIES, type Contender, type Line, type Order, POSTCODE, SKU, UUID } from '../orders/order';

const isString = (value: unknown): boolean => typeof value === 'string';

class AddressValidator extends Validator<Address> {
  constructor() {
    super();
    this.ruleFor('street').must(isString).notEmpty().maxLength(80);
    this.ruleFor('city').must(isString).notEmpty().maxLength(80);
    this.ruleFor('postcode').must(isString).matches(POSTCODE);
  }
}

class LineValidator extends Validator<Line> {
  constructor() {
    super();
    this.ruleFor('sku').must(isString).matches(SKU);
    this.ruleFor('qty').must(Number.isInteger).inclusiveBetween(1, 99);
  }
}

class OrderValidator extends Validator<Order> {
  constructor() {
    super();
    const [address, line] = [new AddressValidator(), new LineValidator()];
    this.ruleFor('id').must(isString).matches(UUID);
    this.ruleFor('name').must(isString).notEmpty().maxLength(80);
    this.ruleFor('email').must(isString).emailAddress();
    this.ruleFor('currency').must((currency) => CURRENCIES.some((known) => known === currency));
    this.ruleFor('discount').must(Number.isFinite).inclusiveBetween(0, 100);
    this.ruleFor('acceptsTerms').equal(true);
    this.ruleFor('address')
      .notNull()
      .setValidator(() => address);
    this.ruleFor('lines').must((lines) => lines.length > 0);
    this.ruleForEach('lines').setValidator(() => line);
  }
}

interface Failure {
  readonly path: string;
  readonly message: string;
}

/** Its errors have the shape of the record, with a message in place of each failing value. */
function collect(errors: unknown, path: string, failures: Failure[]): Failure[] {
  if (typeof errors === 'string') failures.push({ path, message: errors });
  else for (const [key, inner] of Object.entries(errors ?? {})) collect(inner, `${path}.${key}`, failures);
  return failures;
}

const validator = new OrderValidator();

export const fluentvalidation: Contender<Failure> = {
  name: 'fluentvalidation-ts',
  check: (order) => collect(validator.validate(order), '', []),
  pathOf: ({ path }) => path.slice(1),
};
