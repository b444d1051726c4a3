import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Dayjs } from 'dayjs';
import type { DateTime } from 'luxon';
import * as rb from 'ngx-rulebook/core';
import { failuresOf } from '../spec-support/failures';

// The compiler makes most of the assertions here: `npm run typecheck` fails on an unused `@ts-expect-error`.

/** `true` if the two types are the same, and otherwise a type that `true` does not fit. */
type Same<A, B> = 0 extends 1 & A ? never : [A, B] extends [B, A] ? true : never;

/** Compiles only for a value whose type is exactly `B`. */
const isExactly =
  <B>() =>
  <A>(_: A, proof: Same<A, B>): boolean =>
    proof;

interface Line {
  sku: string;
  qty: number;
}

interface Order {
  name: string;
  note?: string | null;
  total: number;
  limit: number | null;
  isGift: boolean;
  due: Date | null;
  address?: { city: string } | null;
  lines: Line[];
}

type Entry = { kind: 'invoice'; amount: number } | { kind: 'refund'; reason: string };

describe('the types of rules', () => {
  it('refuse a misspelt field, at any depth', () => {
    const misspelt = [
      // @ts-expect-error -- there is no field nmae
      rb.rules<Order>({ nmae: rb.required() }),
      // @ts-expect-error -- there is no field ctiy
      rb.rules<Order>({ address: rb.rules({ ctiy: rb.required() }) }),
      // @ts-expect-error -- there is no field qyt
      rb.rules<Order>({ lines: rb.each(rb.rules({ qyt: rb.required() })) }),
      // @ts-expect-error -- there is no field nmae
      rb.rules<Order>({ note: [rb.required(), rb.sameAs('nmae')] }),
      // @ts-expect-error -- there is no field skew
      rb.rules<Order>({ lines: rb.unique('skew') }),
    ];

    expect(failuresOf(misspelt[0], { name: 'Ada' })).toEqual(['required@nmae']);
  });

  it('refuse a rule for another type', () => {
    const unfit = [
      // @ts-expect-error -- a text rule on a number
      rb.rules<Order>({ total: rb.email() }),
      // @ts-expect-error -- a text rule on a number, in a list
      rb.rules<Order>({ total: [rb.required(), rb.maxLength(3)] }),
      // @ts-expect-error -- a text rule on a number, in a composite
      rb.rules<Order>({ total: rb.optional(rb.when(() => true, rb.pattern('a'))) }),
      // @ts-expect-error -- a number rule on a date
      rb.rules<Order>({ due: rb.min(1) }),
      // @ts-expect-error -- a list rule on text
      rb.rules<Order>({ name: rb.each(rb.required()) }),
      // @ts-expect-error -- the check is not ready for null
      rb.rules<Order>({ limit: rb.check('even', (limit: number) => limit % 2 === 0) }),
      // @ts-expect-error -- a sync check that gives a promise
      rb.check('later', () => Promise.resolve(true)),
    ];

    expect(failuresOf(unfit[0], { total: 1 })).toEqual(['email@total']);
  });

  it('take nullable and optional fields, and infer values and parents, with no cast', () => {
    const order = rb.rules<Order>(
      {
        note: [rb.maxLength(9), rb.when((_, { parent }) => parent.isGift, rb.required()), rb.sameAs('name')],
        total: rb.max(({ parent }) => parent.limit),
        limit: rb.optional(rb.check('even', (limit) => limit % 2 === 0)),
        due: rb.minDate('2020-01-01'),
        address: rb.optional(rb.rules({ city: rb.check('city', (city, { parent }) => city === parent.city) })),
        lines: [rb.unique('sku'), rb.each(rb.rules({ qty: rb.check('qty', (qty) => isExactly<number>()(qty, true)) }))],
        name: rb.check('parent', (_, context) => isExactly<Order>()(context.parent, true)),
      },
      rb.check('whole', (whole) => isExactly<Order>()(whole, true)),
    );

    expect(failuresOf(order, { isGift: true, total: 3, limit: 2 })).toEqual(['required@note', 'max@total']);
  });

  it('take dates, files and records only where a field holds them', () => {
    interface Trip {
      from: DateTime;
      to: Dayjs | null;
      born: { year: number; month: number; day: number };
      scans: FileList | File[];
      prices: Record<string, number>;
    }
    const trip = rb.rules<Trip>({
      to: rb.minDate(({ parent }) => parent.from),
      born: rb.maxDate('2000-01'),
      scans: [rb.maxFileSize(9), rb.fileType('.pdf'), rb.maxLength(({ parent }) => parent.from.day)],
      prices: rb.eachValue([rb.multipleOf(5), rb.check('number', (price) => isExactly<number>()(price, true))]),
    });
    const unfit = [
      // @ts-expect-error -- a file rule on a date
      rb.rules<Trip>({ from: rb.maxFileSize(9) }),
      // @ts-expect-error -- a date rule on files
      rb.rules<Trip>({ scans: rb.minDate('2000-01') }),
      // @ts-expect-error -- a text rule on a record's numbers
      rb.rules<Trip>({ prices: rb.eachValue(rb.email()) }),
      // @ts-expect-error -- a length that is a date
      rb.rules<Trip>({ scans: rb.maxLength(({ parent }) => parent.from) }),
      // @ts-expect-error -- there is no field form
      rb.rules<Trip>({ to: rb.notEquals(({ parent }): unknown => parent.form) }),
      // @ts-expect-error -- a reason is given with failure, not as text
      rb.check('reason', () => 'No.'),
    ];

    expect([unfit.length, failuresOf(trip, { prices: { a: 7 } })]).toEqual([6, ['multipleOf@prices.a']]);
  });

  it('keep the model through strict, and make its fields optional through partial, but not those of rows', () => {
    const order = rb.rules<Order>({ name: rb.required() });
    const forOrders: rb.Rule<Order> = rb.strict(order);
    const forPatches: rb.Rule<rb.Patch<Order>> = rb.strict(rb.partial(order));
    // @ts-expect-error -- without partial, the rules may need every field
    const mistaken: rb.Rule<rb.Patch<Order>> = forOrders;
    const patches: rb.Patch<Order>[] = [
      { address: {}, due: new Date() },
      // @ts-expect-error -- a row must be whole
      { lines: [{ qty: 1 }] },
      // @ts-expect-error -- a date must be whole
      { due: {} },
    ];

    expect([failuresOf(forPatches, {}), failuresOf(mistaken, {}), patches.length]).toEqual([[], ['required@name'], 3]);
  });

  it('refuse a misspelt field of the parent', () => {
    const gift = rb.rules<Order>({
      // @ts-expect-error -- there is no field isGfit
      note: rb.when((_, { parent }) => parent.isGfit === true, rb.required()),
    });

    expect(failuresOf(gift, { isGift: true })).toEqual([]);
  });

  it('take a rule for a base type where one for a subtype is asked for, and not the reverse', () => {
    const named = rb.rules<{ name: string }>({ name: rb.required() });
    const forOrders: rb.Rule<Order> = named;
    // @ts-expect-error -- a rule for orders may need more than a name
    const forNames: rb.Rule<{ name: string }> = forOrders;

    expect(failuresOf(forNames, {})).toEqual(['required@name']);
  });

  it('narrow a union in byKey', () => {
    const entry: rb.Rule<Entry> = rb.byKey('kind', {
      invoice: rb.rules({ amount: rb.min(1) }),
      refund: rb.check('reason', (refund) => refund.reason !== ''),
    });
    const mistaken: rb.Rule<Entry>[] = [
      // @ts-expect-error -- a refund has no amount
      rb.byKey('kind', { refund: rb.rules({ amount: rb.min(1) }) }),
      // @ts-expect-error -- there is no such kind
      rb.byKey('kind', { receipt: [] }),
    ];

    expect(failuresOf([entry, mistaken], { kind: 'invoice', amount: 0 })).toEqual(['min@amount', 'byKey', 'byKey']);
  });

  it('follow the field in the builder', () => {
    const order = rb.ruleBuilder<Order>();
    const mistaken = [
      // @ts-expect-error -- there is no field nmae
      () => order.ruleFor('nmae'),
      // @ts-expect-error -- a text rule on a number
      (): unknown => order.ruleFor('total').email(),
      // @ts-expect-error -- there is no field nmae
      () => order.ruleFor('note').sameAs('nmae'),
    ];
    const built: rb.Rule<Order> = order
      .ruleFor('total')
      .max(({ parent }) => parent.limit)
      .check('number', (total) => isExactly<number>()(total, true))
      .ruleFor('lines')
      .unique('sku')
      .build();

    expect([mistaken.length, failuresOf(built, { total: 2, limit: 1 })]).toEqual([3, ['max@total']]);
  });

  it('let guarded and toStandardSchema take rules that name no model', async () => {
    const save = rb.guarded(rb.rules({ qty: rb.min(1) }), (line: Line) => line.qty);
    const schema = rb.toStandardSchema(rb.rules({ qty: rb.min(1) }));
    // @ts-expect-error -- the rules are for lines
    rb.guarded(rb.rules<Line>({}), (order: Order) => order.name);

    expect([isExactly<rb.StandardSchema>()(schema, true), await save({ sku: 'a', qty: 2 })]).toEqual([true, 2]);
  });

  it('give guarded and toStandardSchema the model, without null', async () => {
    const line = rb.rules<Line>({ qty: rb.min(1) });
    const save = rb.guarded(line, ({ qty }) => Promise.resolve(qty));
    const schema = rb.toStandardSchema(line) satisfies StandardSchemaV1<Line>;
    const inferred: [
      Same<typeof save, (value: Line) => Promise<number>>,
      Same<StandardSchemaV1.InferOutput<typeof schema>, Line>,
    ] = [true, true];

    expect([inferred, await save({ sku: 'a', qty: 2 }), schema['~standard'].version]).toEqual([[true, true], 2, 1]);
  });
});
