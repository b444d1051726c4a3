import { ɵisObject as isObject } from 'ngx-rulebook/core';

export type Fields = Readonly<Record<string, unknown>>;

/** An object's fields. Any other value has none. */
export function fieldsOf(value: unknown): Fields {
  return isObject(value) ? value : {};
}

/** A request with `responseType: 'text'` gets its error's body as text, even if that is JSON. */
export function parseIfJson(body: unknown): unknown {
  try {
    return typeof body === 'string' ? JSON.parse(body) : body;
  } catch {
    return body;
  }
}
