import { check, checkAsync, each, lookup, lookupAsync, rules, validate, validateAsync } from 'ngx-rulebook/core';
import { breakDown, failuresOf, listed, messagesOf } from '../spec-support/failures';
import { after, useFakeTime } from '../spec-support/time';

describe('lookup', () => {
  const echo = lookup('found', (value) => value);

  it('fails only on null and undefined', () => {
    expect([0, false, '', null, undefined].map((value) => failuresOf(echo, value).length)).toEqual([0, 0, 0, 1, 1]);
    expect(messagesOf(echo, null)).toEqual(['Nothing was found for this value.']);
  });

  it('hands what it found to later rules and to the caller', () => {
    const report = validate([echo, check('seen', (_, { outputs }) => outputs['found'] === 7)], 7);

    expect([report.isValid, report.outputs]).toEqual([true, { found: 7 }]);
  });

  it("never leaves one row's output for the next", () => {
    const fragile = lookup('found', (value) => value ?? breakDown());

    expect(Object.keys(validate(each(echo), [1, null]).outputs)).toEqual([]);
    expect(Object.keys(validate(each(fragile), [1, null]).outputs)).toEqual([]);
  });

  it('keeps an output named __proto__ as ordinary data', () => {
    const { outputs } = validate(
      lookup('__proto__', () => ({ isAdmin: true })),
      1,
    );

    expect([Object.keys(outputs), outputs['isAdmin']]).toEqual([['__proto__'], undefined]);
  });
});

describe('lookupAsync', () => {
  const time = useFakeTime();
  const account = lookupAsync('account', (id: number) => after(id, id > 5 ? { id } : null));
  const owns = (id: unknown, { outputs }: { outputs: Record<string, unknown> }) =>
    (outputs['account'] as { id: number } | undefined)?.id === id;

  it('makes a rule that reads its output wait for it', async () => {
    const ownsLater = checkAsync('ownsLater', (id, context) => owns(id, context));
    const report = validateAsync([account, check('owns', owns), ownsLater], 10);
    await time.elapse(10);

    expect([listed(await report), (await report).outputs]).toEqual([[], { account: { id: 10 } }]);
  });

  it('gives each row its own output, whichever answers first', async () => {
    const report = validateAsync(each(rules({ id: [account, check('owns', owns)] })), [
      { id: 30 },
      { id: 1 },
      { id: 9 },
    ]);
    for (let step = 0; step < 3; step++) await time.elapse(10);

    expect(listed(await report)).toEqual(['account@1.id', 'owns@1.id']);
  });

  it("keeps concurrent runs from seeing each other's outputs", async () => {
    const reports = Promise.all([20, 10].map((id) => validateAsync(account, id)));
    await time.elapse(20);

    expect((await reports).map(({ outputs }) => outputs)).toEqual([{ account: { id: 20 } }, { account: { id: 10 } }]);
  });

  it('keeps to its own time limit', async () => {
    const report = validateAsync(
      lookupAsync('slow', () => after(6, 1), { timeoutMs: 5 }),
      1,
    );
    await time.elapse(5);

    expect([listed(await report), (await report).outputs]).toEqual([['slow'], {}]);
  });

  it('leaves no output when a sync rule holds it back', async () => {
    const report = await validateAsync([account, check('never', () => false)], 10);

    expect([listed(report), report.outputs]).toEqual([['never'], {}]);
  });
});
