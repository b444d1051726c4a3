export interface Row {
  id: string;
  sku: string;
}

/** What every page edits. Its note is held back by `updateOn` or `debounce`, and `extra` has a binding of its own. */
export interface Order {
  name: string;
  note: string;
  extra: { code: string };
  rows: Row[];
}

/** An input: `name`, `note`, `code`, or the id of a row, which stays with it when it moves. */
export type Field = string;

export const ROW_IDS = ['a', 'b', 'c', 'd'];

export function fieldsOf(order: Order): Field[] {
  return ['name', 'note', 'code', ...order.rows.map(({ id }) => id)];
}

export function textOf(order: Order, field: Field) {
  if (field === 'name' || field === 'note') return order[field];
  return field === 'code' ? order.extra.code : (order.rows.find(({ id }) => id === field)?.sku ?? '');
}

export function withText(order: Order, field: Field, text: string): Order {
  if (field === 'name' || field === 'note') return { ...order, [field]: text };
  if (field === 'code') return { ...order, extra: { code: text } };
  return { ...order, rows: order.rows.map((row) => (row.id === field ? { ...row, sku: text } : row)) };
}

export function withFirstLast<T>([first, ...others]: readonly T[]) {
  return [...others, first];
}

/** An order as one line, which is the same for equal orders. */
export function brief(order: Order) {
  return fieldsOf(order)
    .map((field) => `${field}=${textOf(order, field)}`)
    .join(' ');
}
