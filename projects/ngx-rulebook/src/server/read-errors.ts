import { type Path, type RuleResult, RuleViolationError, ɵUNCHECKED as UNCHECKED } from 'ngx-rulebook/core';
import { SERVER } from './source';

/** The statuses with which servers refuse a request's fields. */
const REFUSALS: readonly unknown[] = [400, 409, 422];

type Fields = Readonly<Record<string, unknown>>;

/** The field errors in what an action threw, or undefined if it failed for another reason. */
export function errorsOfRejection(error: unknown): RuleResult[] | undefined {
  let errors: RuleResult[] | undefined;
  if (error instanceof RuleViolationError) errors = readErrors(error.report);
  // An `HttpErrorResponse` holds the body in `error`. Problem details that were thrown as they came are the body.
  else if (isObject(error) && REFUSALS.includes(error['status']))
    errors = readErrors(error['error']) ?? readErrors(error);
  return errors?.length ? errors : undefined;
}

/** Reads the field errors in a response's body. If any part is of an unknown shape, it gives undefined. */
export function readErrors(body: unknown): RuleResult[] | undefined {
  if (typeof body === 'string') return readErrors(parseObject(body));
  if (!isObject(body)) return undefined;
  const { errors, issues } = body;
  let results: (RuleResult | undefined)[];
  if (Array.isArray(errors)) results = errors.map((entry) => readEntry(entry, false));
  else if (Array.isArray(issues)) results = issues.map((entry) => readEntry(entry, true));
  else if (isObject(errors))
    results = Object.entries(errors).flatMap(([field, messages]) => readField(field, messages));
  else return undefined;
  return results.every((result) => !!result) ? results : undefined;
}

/** ASP.NET, Laravel and Rails list messages by field. */
function readField(field: string, messages: unknown): (RuleResult | undefined)[] {
  return [messages].flat().map((message) => toResult(splitField(field), message));
}

/** One of a report's errors, of problem details, of Spring's errors, or of a Standard Schema's issues. */
function readEntry(entry: unknown, isIssue: boolean): RuleResult | undefined {
  if (!isObject(entry)) return undefined;
  const { pointer, field, path, name, rule, detail, defaultMessage, message, params, isDisplayable } = entry;
  if (typeof pointer === 'string') return toResult(splitPointer(pointer), detail, rule);
  // Spring's errors of the whole object have no field.
  if (defaultMessage !== undefined) return toResult(typeof field === 'string' ? splitField(field) : [], defaultMessage);
  if (!Array.isArray(path)) return isIssue && path === undefined ? toResult([], message) : undefined;

  const keys = path.map((segment: unknown) => (isObject(segment) ? segment['key'] : segment));
  if (!keys.every((key) => typeof key === 'string' || typeof key === 'number')) return undefined;
  const result = toResult(keys, message, isIssue ? undefined : name);
  if (!result || isIssue) return result;
  return { ...result, params: isObject(params) ? params : {}, isDisplayable: isDisplayable !== false };
}

function toResult(path: Path, message: unknown, name?: unknown): RuleResult | undefined {
  if (typeof message !== 'string') return undefined;
  return {
    isValid: false,
    name: typeof name === 'string' && name ? name : 'server',
    message,
    severity: 'Exception',
    isDisplayable: true,
    source: SERVER,
    // Problem details carry no parameters, and this one decides the wording and whether to try again.
    params: message === UNCHECKED ? { reason: 'unchecked' } : {},
    path,
  };
}

/** Splits `Lines[0].Qty` and `lines.0.qty`. ASP.NET starts with `$` where it could not read the JSON. */
function splitField(field: string): Path {
  return field.replace(/^\$(?=$|[.[])/, '').match(/[^.[\]]+/g) ?? [];
}

/** Splits an RFC 6901 pointer, in its plain or its URI fragment form. */
function splitPointer(pointer: string): Path {
  let plain = pointer;
  try {
    if (pointer.startsWith('#')) plain = decodeURIComponent(pointer.slice(1));
  } catch {
    // A stray percent sign stands for itself.
    plain = pointer.slice(1);
  }
  const tokens = plain ? plain.replace(/^\//, '').split('/') : [];
  return tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** A request with `responseType: 'text'` gets its error's body as text. */
function parseObject(text: string): Fields | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return isObject(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}
