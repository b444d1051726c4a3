import { type ServerErrors, fieldsOf, itemsOf, readList, without } from './entries';

/** What Pydantic 2 puts before the message of the application's own validator. */
const PREFIX = /^(Value error|Assertion failed), /;

/** Reads FastAPI's `detail: [{ loc, msg }]`, from Pydantic 1 or 2. */
export function fastApi(body: unknown): ServerErrors {
  return readList(fieldsOf(body)['detail'], ({ loc, msg }) => {
    // The first key is the part of the request, such as `body`. Pydantic 1 calls a whole model `__root__`.
    const path = itemsOf(loc).filter((key, index) => index > 0 && key !== '__root__');
    return [loc && path, without(msg, PREFIX)];
  });
}
