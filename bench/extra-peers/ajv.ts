import Ajv, { type ErrorObject } from 'ajv';
import addFormats from 'ajv-formats';
import { CURRENCIES, type Contender, POSTCODE, SKU } from '../orders/order';

const text = { type: 'string', minLength: 1, maxLength: 80 };
const object = (properties: object): object => ({ type: 'object', properties, required: Object.keys(properties) });

const validate = addFormats(new Ajv({ allErrors: true })).compile(
  object({
    id: { type: 'string', format: 'uuid' },
    name: text,
    email: { type: 'string', format: 'email' },
    currency: { enum: CURRENCIES },
    discount: { type: 'number', minimum: 0, maximum: 100 },
    acceptsTerms: { const: true },
    address: object({ street: text, city: text, postcode: { type: 'string', pattern: POSTCODE.source } }),
    lines: {
      type: 'array',
      minItems: 1,
      items: object({
        sku: { type: 'string', pattern: SKU.source },
        qty: { type: 'integer', minimum: 1, maximum: 99 },
      }),
    },
  }),
);

export const ajv: Contender<ErrorObject<string, { missingProperty?: string }>> = {
  name: 'Ajv',
  check: (order) => (validate(order) ? [] : (validate.errors ?? [])),
  pathOf: ({ instancePath, params }) => [...instancePath.split('/'), params.missingProperty].filter(Boolean).join('.'),
};
