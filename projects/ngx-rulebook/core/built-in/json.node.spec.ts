import dayjs from 'dayjs';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import moment from 'moment';
import * as rb from 'ngx-rulebook/core';
import { type AnyRule, failuresOf } from '../spec-support/failures';
import { inZone } from '../spec-support/time-zones';

/** A rule that each side builds for itself, and a value of the type that it is for. */
type Case = [makeRule: () => AnyRule, value: unknown];

const zone = fc.constantFrom('UTC', 'Europe/Berlin', 'America/Los_Angeles', 'Pacific/Kiritimati', 'Pacific/Pago_Pago');
const flag = fc.boolean();
const nil = fc.constantFrom(null, undefined, '');

/** Every half hour of the days around the one on which Berlin's clocks go back. */
const instant = fc.integer({ min: -60, max: 60 }).map((step) => Date.UTC(2026, 9, 25, 1) + step * 1_800_000);

const DATE_FORMS: ((time: number) => object | string)[] = [
  (time) => new Date(time),
  (time) => DateTime.fromMillis(time, { zone: 'Asia/Kathmandu' }),
  (time) => moment(time).utcOffset(-480),
  (time) => dayjs(time),
  (time) => ({ year: 2026, month: 10, day: new Date(time).getUTCDate() }),
  ...[7, 10, 16, 24].map((length) => (time: number) => new Date(time).toISOString().slice(0, length)),
];
const date = fc.tuple(fc.constantFrom(...DATE_FORMS), instant).map(([form, time]) => form(time) as Date);

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom('a', 'A', 'é', ' ', '\u200B', '😀', '\uD83D', '1'), maxLength: 3 }),
  fc.constantFrom('a@b.c', 'é@b', 'https://a.example', '0123abcd-4567-09ef-0123-456789abcdef'),
);
const quarter = fc.integer({ min: -8, max: 8 }).map((quarters) => quarters / 4);
const numeric = fc.oneof(quarter, quarter.map(String), fc.constantFrom(-0, 1e21, 1e-7));

/** Few enough that two are often equal, some of them only as JSON. */
const leaf = fc.constantFrom<unknown>(null, 0, -0, 'a', 'A', true, new Date(0), new Date(0).toJSON(), moment(0));
const data = fc.oneof(
  leaf,
  fc.array(fc.option(leaf, { nil: undefined }), { maxLength: 1 }),
  fc.dictionary(fc.constantFrom('a', '__proto__'), fc.option(leaf, { nil: undefined })),
);
const anything = fc.oneof(data, text, date, fc.constantFrom(undefined, NaN, new Date(NaN), moment.invalid(), false));

function cases<Args extends unknown[]>(
  factory: (...args: Args) => AnyRule,
  args: { [I in keyof Args]: fc.Arbitrary<Args[I]> },
  values: fc.Arbitrary<unknown>,
): fc.Arbitrary<Case> {
  const all = fc.tuple(fc.tuple<Args>(...args), fc.oneof({ weight: 9, arbitrary: values }, nil));
  return all.map(([given, value]) => [() => factory(...given), value]);
}

const bounded = fc.record({ exclusive: flag });
const lengthOptions = fc.record({ exclusive: flag, unit: fc.constantFrom('utf16', 'codePoint', 'grapheme') });
const dateOptions = fc.record({ exclusive: flag, unit: fc.constantFrom('day', 'time'), timeZone: zone });
const sized = fc.oneof(text, fc.array(leaf, { maxLength: 3 }));
const record = fc.dictionary(fc.constantFrom('a', 'b'), data);
const sparse = fc.dictionary(fc.constantFrom('a', 'b'), fc.oneof(anything, record));
const set = fc.oneof(data, fc.constant(undefined));

const CASES: Record<string, fc.Arbitrary<Case>> = {
  required: cases(rb.required, [], anything),
  isTrue: cases(rb.isTrue, [], flag),
  isFalse: cases(rb.isFalse, [], flag),
  isNil: cases(rb.isNil, [], set),
  isNotNil: cases(rb.isNotNil, [], set),
  ofType: cases(rb.ofType, [fc.constantFrom('number', 'boolean', 'date', 'list')], fc.oneof(data, date, text)),
  minLength: cases(rb.minLength, [fc.nat(3), lengthOptions], sized),
  maxLength: cases(rb.maxLength, [fc.nat(3), lengthOptions], sized),
  min: cases(rb.min, [quarter, bounded], numeric),
  max: cases(rb.max, [quarter, bounded], numeric),
  range: cases(rb.range, [fc.constant(-1), fc.constant(1), bounded], numeric),
  integer: cases(rb.integer, [], numeric),
  multipleOf: cases(rb.multipleOf, [fc.constantFrom(0.1, 0.5, 2)], numeric),
  pattern: cases(rb.pattern, [fc.constantFrom('a|1', '\\p{L}+')], text),
  email: cases(rb.email, [fc.record({ international: flag, requireDot: flag })], text),
  url: cases(rb.url, [], text),
  uuid: cases(rb.uuid, [], text),
  minDate: cases(rb.minDate, [date, dateOptions], date),
  maxDate: cases(rb.maxDate, [date, dateOptions], date),
  'a bound from a field': cases(
    (options: rb.DateOptions) => rb.rules<{ a: Date; b: Date }>({ b: rb.minDate(({ parent }) => parent.a, options) }),
    [dateOptions],
    fc.record({ a: date, b: date }),
  ),
  equals: cases((operand: unknown) => rb.equals(operand), [data], data),
  notEquals: cases((operand: unknown) => rb.notEquals(operand), [data], data),
  oneOf: cases(rb.oneOf, [fc.array(data, { maxLength: 4 })], data),
  sameAs: cases(() => rb.rules({ b: rb.sameAs('a') }), [], record),
  unique: cases((options: rb.UniqueOptions) => rb.unique(options), [fc.record({ ignoreCase: flag })], fc.array(data)),
  convert: cases(() => rb.convert(rb.toNumber(), rb.min(0)), [], fc.oneof(numeric, text)),
  eachValue: cases(() => rb.eachValue(rb.required()), [], record),
  strict: cases(
    () => rb.strict(rb.rules({ a: rb.optional(rb.ofType('date')) })),
    [],
    fc.dictionary(fc.constantFrom('a', 'b'), fc.oneof(date, set)),
  ),
  partial: cases(() => rb.partial(rb.rules({ a: rb.required(), b: rb.notEquals('a') })), [], sparse),
};

function sent(value: unknown): unknown {
  return (JSON.parse(JSON.stringify({ value })) as { value?: unknown }).value;
}

describe('a verdict survives JSON, from a browser in one time zone to a server in another,', () => {
  for (const [name, arbitrary] of Object.entries(CASES)) {
    it(`for ${name}`, () => {
      const verdicts = new Set<boolean>();
      const property = fc.property(zone, zone, fc.array(arbitrary, { minLength: 20 }), (browser, server, samples) => {
        const inForm = inZone(browser, () => samples.map(([make, value]) => failuresOf(make(), value)));
        const onServer = inZone(server, () => samples.map(([make, value]) => failuresOf(make(), sent(value))));
        for (const failures of inForm) verdicts.add(failures.length === 0);
        const index = inForm.findIndex((failures, at) => failures.join() !== onServer[at].join());
        if (index >= 0)
          throw new Error(`${fc.stringify(samples[index][1])}: ${fc.stringify([inForm[index], onServer[index]])}`);
      });
      fc.assert(property, { seed: 12, numRuns: 12, endOnFailure: true });
      expect(verdicts).withContext('both verdicts were met').toHaveSize(2);
    });
  }
});
