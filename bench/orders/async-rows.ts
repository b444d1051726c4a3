import { checkAsync, each, range, required, rules, validateAsync } from 'ngx-rulebook/core';
import * as v from 'valibot';
import { z } from 'zod';
import { compareMemoryAsync } from '../support/memory';
import { type Runner, assertAgree, raceAsync } from '../support/race';
import { warmUp } from './warm-up';

const ROWS = 50_000;

interface Line {
  sku: string;
  qty: number;
}

/** A library's way to the paths of a list's failures. */
type Check = (lines: Line[]) => Promise<string[]>;

const isRefused = (row: number): boolean => row % 100 === 99;

/** It answers at once, so that only the libraries are timed. */
const isInStock = (sku: string): Promise<boolean> => Promise.resolve(!sku.startsWith('GONE'));

const lineRules = each(
  rules<Line>({ sku: [required(), checkAsync('inStock', isInStock)], qty: [required(), range(1, 99)] }),
);
const valibotLines = v.arrayAsync(
  v.objectAsync({
    sku: v.pipeAsync(v.string(), v.nonEmpty(), v.checkAsync(isInStock)),
    qty: v.pipe(v.number(), v.minValue(1), v.maxValue(99)),
  }),
);
const zodLines = z.array(z.object({ sku: z.string().min(1).refine(isInStock), qty: z.number().min(1).max(99) }));

const ours: Check = async (lines) => (await validateAsync(lineRules, lines)).errors.map(({ path }) => path.join('.'));
const valibot: Check = async (lines) =>
  (await v.safeParseAsync(valibotLines, lines)).issues?.map((issue) => v.getDotPath(issue) ?? '') ?? [];
const zod: Check = async (lines) =>
  (await zodLines.safeParseAsync(lines)).error?.issues.map(({ path }) => path.join('.')) ?? [];

async function checking(check: Check, length: number, name: string): Promise<Runner> {
  const made = Array.from({ length }, (_, row) => ({
    sku: `${isRefused(row) ? 'GONE' : 'SKU'}-${row}`,
    qty: 1 + (row % 9),
  }));
  // As a server gets them, with flat strings.
  const lines = JSON.parse(JSON.stringify(made)) as Line[];
  assertAgree(
    name,
    await check([
      { sku: '', qty: 0 },
      { sku: 'SKU', qty: 100 },
    ]),
    ['0.sku', '0.qty', '1.qty'],
  );
  assertAgree(
    name,
    await check(lines),
    lines.flatMap((_, row) => (isRefused(row) ? `${row}.sku` : [])),
  );
  return { name, run: () => check(lines) };
}

await warmUp();

const contenders = [
  await checking(ours, ROWS, 'ngx-rulebook'),
  await checking(valibot, ROWS, 'Valibot'),
  await checking(zod, ROWS, 'Zod'),
];
const sizes: Runner[] = [];
for (const rows of [ROWS, ROWS / 10]) sizes.push(await checking(ours, rows, `${rows.toLocaleString('en')} rows`));

console.log(
  JSON.stringify([
    await raceAsync(`${ROWS.toLocaleString('en')} rows, with an async rule on each`, contenders),
    await raceAsync('An async rule on each row: time', sizes),
    await compareMemoryAsync('An async rule on each row: memory', sizes),
  ]),
);
