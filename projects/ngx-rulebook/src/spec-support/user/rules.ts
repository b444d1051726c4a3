import { check, checkAsync, required, rules } from 'ngx-rulebook/core';
import type { Field, Order, Row } from './order';
import { type Server, TAKEN } from './server';
import type { Work } from './work';

/** Angular's own validator on a row. The note has its `required`. */
export const SKU_PATTERN = /^[a-z]*$/;

/** The pages' rules. A draft needs only a name and each row's product. */
export function rulesFor(server: Server, work: Work) {
  const text = (tags?: string[]) => [
    required({ tags }),
    check<string>('counted', () => work.countRun()),
    checkAsync<string>('free', (value) => server.ask(value), { debounceMs: 100 }),
  ];
  return {
    name: text(['draft']),
    extra: rules<Order['extra']>({ code: text() }),
    row: rules<Row>({ sku: text(['draft']) }),
  };
}

// The oracle says the same in plain code, so that it shares no fault with the library.

export function passesOwnValidator(field: Field, text: string) {
  if (field === 'name' || field === 'code') return true;
  return field === 'note' ? text !== '' : SKU_PATTERN.test(text);
}

export function needsAnswer(field: Field, isDraft: boolean) {
  return !isDraft && field !== 'note';
}

export function passes(field: Field, text: string, isDraft: boolean) {
  if (!passesOwnValidator(field, text)) return false;
  if (text === '') return isDraft && field === 'code';
  return !needsAnswer(field, isDraft) || text !== TAKEN;
}
