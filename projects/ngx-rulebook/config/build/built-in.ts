import {
  type BoundOptions,
  type DateOptions,
  type LengthOptions,
  type RuleContext,
  type RuleOptions,
  email,
  equals,
  fileType,
  integer,
  isFalse,
  isNil,
  isNotNil,
  isTrue,
  max,
  maxDate,
  maxFileSize,
  maxLength,
  min,
  minDate,
  minLength,
  multipleOf,
  notEquals,
  ofType,
  oneOf,
  pattern,
  range,
  required,
  sameAs,
  unique,
  url,
  uuid,
  ɵreadField,
} from 'ngx-rulebook/core';
import { Mistake } from '../errors/mistake';
import {
  type As,
  asBoolean,
  asChoice,
  asCount,
  asFilledList,
  asNumber,
  asScalar,
  asString,
  asStrings,
} from '../read/as';
import type { Item } from '../read/description';
import type { FileRule, Maker, Site } from './site';

/** The makers of the rules that hold no others. */
export function builtInMakers(): Record<string, Maker> {
  const plain = { required, integer, uuid, isTrue, isFalse, isNil, isNotNil };
  return {
    ...Object.fromEntries(Object.entries(plain).map(([name, factory]) => [name, withOptions(factory)])),
    minLength: (site) => minLength(bound(site, 'min', asCount), lengthOptions(site)),
    maxLength: (site) => maxLength(bound(site, 'max', asCount), lengthOptions(site)),
    min: (site) => min(bound(site, 'min', asNumber), boundOptions(site)),
    max: (site) => max(bound(site, 'max', asNumber), boundOptions(site)),
    range: (site) => range(bound(site, 'min', asNumber), bound(site, 'max', asNumber), boundOptions(site)),
    multipleOf: ({ params, options }) => multipleOf(params.required('step', asNumber), options),
    minDate: (site) => minDate(bound(site, 'min', asDate), dateOptions(site)),
    maxDate: (site) => maxDate(bound(site, 'max', asDate), dateOptions(site)),
    maxFileSize: ({ params, options }) => maxFileSize(params.required('bytes', asCount), options),
    fileType: ({ params, options }) => fileType(params.required('accept', asString), options),
    email: ({ params, options }) =>
      email({
        ...options,
        international: params.optional('international', asBoolean),
        requireDot: params.optional('requireDot', asBoolean),
      }),
    pattern: (site) => pattern(expression(site), site.options),
    url: ({ params, options }) => url({ ...options, protocols: params.optional('protocols', asProtocols) }),
    oneOf: ({ params, options }) => oneOf(params.required('values', asFilledList(asScalar)), options),
    equals: (site) => equals(bound(site, 'value', asScalar), site.options),
    notEquals: (site) => notEquals(bound(site, 'value', asScalar), site.options),
    sameAs: ({ params, options }) => sameAs(params.required('field', asString), options),
    unique: ({ params, options }) =>
      unique(params.optional('key', asString), { ...options, ignoreCase: params.optional('ignoreCase', asBoolean) }),
    ofType: ({ params, options }) =>
      ofType(params.required('type', asChoice('string', 'number', 'boolean', 'date', 'list')), options),
  };
}

function withOptions(factory: (options: RuleOptions) => FileRule): Maker {
  return ({ options }) => factory(options);
}

function boundOptions({ params, options }: Site): BoundOptions {
  return { ...options, exclusive: params.optional('exclusive', asBoolean) };
}

function lengthOptions(site: Site): LengthOptions {
  return { ...boundOptions(site), unit: site.params.optional('unit', asChoice('utf16', 'codePoint', 'grapheme')) };
}

function dateOptions(site: Site): DateOptions {
  const { params } = site;
  const unit = params.optional('unit', asChoice('day', 'time'));
  return { ...boundOptions(site), unit, timeZone: params.optional('timeZone', asString) };
}

/** A fixed bound, as in `max`, or the value of a field beside this one, as in `maxField`. */
function bound<B>({ params, scope }: Site, side: string, as: As<B>): B | ((context: RuleContext) => B | undefined) {
  const name = params.either(side, `${side}Field`);
  if (name === side) return params.required(side, as);
  if (scope !== 'parent') {
    throw new Mistake(`"${name}" names a field beside this one, so it belongs in the rules of a field.`, params.offset);
  }
  const field = params.required(name, asString);
  // The scope says that the parent is an object, and the rule itself refuses a bound of another type.
  return ({ parent }) => ɵreadField(parent as object, field) as B | undefined;
}

/** The outline of a month, a day, a day with a time, or a time. The rule itself refuses one that does not exist. */
const DATE = /^(?:\d{4}-\d\d(?:-\d\d(?:[T ]\d\d:\d\d\S*)?)?|\d\d:\d\d\S*)$/;

function asDate(item: Item, label: string): string {
  const date = asString(item, label);
  if (DATE.test(date)) return date;
  throw new Mistake(
    `${label} must be a day, written as YYYY-MM-DD, or else YYYY-MM, YYYY-MM-DDTHH:mm or HH:mm.`,
    item.offset,
  );
}

function asProtocols(item: Item, label: string): string[] {
  const protocols = asStrings(item, label);
  if (protocols.length && protocols.every((protocol) => /^[a-z][a-z\d+.-]*$/i.test(protocol))) return protocols;
  throw new Mistake(`${label} must list schemes without a colon, such as https.`, item.offset);
}

function expression({ params }: Site): string | RegExp {
  if (params.either('pattern', 'regex') === 'pattern') return params.required('pattern', asString);
  return new RegExp(params.required('regex', asString), params.optional('flags', asString));
}
