import { type Rule, byKey, each, maxLength, range, required, rules, strict, unique, validate } from 'ngx-rulebook/core';
import { compareMemory } from '../support/memory';
import { type Comparison, assertAgree, race } from '../support/race';

const SIZES = [100_000, 10_000];
const count = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Ten kinds of record, each with two rules on each of its ten fields. */
const recordRules = byKey(
  'kind',
  Object.fromEntries(
    count(10).map((kind) => {
      const fields = count(10).map((field) => {
        const limit = field % 2 ? maxLength(20 + kind) : range(0, 1000 + kind);
        return [`field${kind}${field}`, [required(), limit]] as const;
      });
      return [`kind${kind}`, rules(Object.fromEntries(fields))];
    }),
  ),
);

/** One row in a hundred fails, in both kinds of work. */
const fails = (row: number): boolean => row % 100 === 99;

function record(row: number): object {
  const fields = count(10).map((field): [string, unknown] => {
    const number = fails(row) && !field ? -1 : row % 1000;
    return [`field${row % 10}${field}`, field % 2 ? `text ${row}` : number];
  });
  return { kind: `kind${row % 10}`, ...Object.fromEntries(fields) };
}

const lineRules = rules({ sku: required(), size: rules({ width: range(0, 99) }), tags: each(maxLength(9)) });
const line = (row: number): object => ({ sku: `SKU-${row}`, size: { width: row % 100 }, tags: ['a', `b${row % 7}`] });

function compareSizes(work: string, rule: Rule<object[]>, makeRow: (row: number) => object): Comparison[] {
  const runners = SIZES.map((size) => {
    // As a server gets them, with flat strings.
    const rows: unknown = JSON.parse(JSON.stringify(count(size).map(makeRow)));
    const failing = validate(rule, rows).errors.map(({ path }) => String(path[0]));
    assertAgree(work, failing, count(size).filter(fails).map(String));
    return { name: `${size.toLocaleString('en')} rows`, run: () => validate(rule, rows) };
  });
  return [race(`${work}: time`, runners), compareMemory(`${work}: memory`, runners)];
}

console.log(
  JSON.stringify([
    ...compareSizes('200 rules over 10 kinds', each(recordRules), record),
    ...compareSizes('unique', unique<{ sku?: string }>('sku'), (row) => ({ sku: `SKU-${fails(row) ? row - 1 : row}` })),
    ...compareSizes('unique by content', unique(), (row) => line(fails(row) ? row - 1 : row)),
    ...compareSizes('strict', strict(each(lineRules)), (row) => ({
      ...line(row),
      ...(fails(row) && { isFree: true }),
    })),
  ]),
);
