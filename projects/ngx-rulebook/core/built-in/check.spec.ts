import { type RuleContext, check, checkAsync, each, lookup, lookupAsync, rules, validate } from 'ngx-rulebook/core';
import { INVALID, UNCHECKED, breakdown, failing, failuresOf, messagesOf, throwing } from '../spec-support/failures';

describe('check', () => {
  it('runs on an empty value too', () => {
    expect(messagesOf(failing(), null)).toEqual([INVALID]);
  });

  it('passes only on true', () => {
    const answering = check('answer', (value) => value as boolean);

    expect([true, false, undefined, 'Too short.', 1].map((answer) => messagesOf(answering, answer))).toEqual([
      [],
      [INVALID],
      [INVALID],
      [UNCHECKED],
      [UNCHECKED],
    ]);
    expect(String(validate(answering, 'yes').errors[0].cause)).toContain('must answer true or false');
  });

  it('blocks with the cause and a neutral message when it throws, and the other rules still run', () => {
    const { errors } = validate([throwing('db', { message: 'Taken.', severity: 'Warning' }), failing()], 1);

    expect(errors.map(({ name, message, cause }) => [name, message, cause])).toEqual([
      ['db', UNCHECKED, breakdown],
      ['failing', INVALID, undefined],
    ]);
    expect(errors[0].params).toEqual({ reason: 'unchecked' });
  });

  it('blocks when it gives a promise or an observable, and leaves no rejection unhandled', () => {
    for (const answer of [Promise.resolve(true), Promise.reject(breakdown), { subscribe: () => undefined }]) {
      const eager = check('eager', () => answer as never);

      expect(String(validate(eager, 1).errors[0].cause)).toContain('checkAsync');
    }
  });

  it('sees its parent, the root and its path, even after the run', () => {
    const contexts: RuleContext[] = [];
    const spy = check('spy', (_, context) => contexts.push(context) > 0);
    const order = { lines: [{ qty: 1 }, { qty: 2 }] };

    validate([spy, rules({ lines: each([spy, rules({ qty: spy })]) })], order);

    expect(contexts.map(({ parent, path }) => [parent, path])).toEqual([
      [undefined, []],
      [order.lines, ['lines', 0]],
      [order.lines[0], ['lines', 0, 'qty']],
      [order.lines, ['lines', 1]],
      [order.lines[1], ['lines', 1, 'qty']],
    ]);
    expect(contexts.every(({ root }) => root === order)).toBeTrue();
  });

  describe('with services', () => {
    class Accounts {
      taken = ['ada'];
    }
    const free = check('free', (name: string, { get }) => !get(Accounts).taken.includes(name));

    it('gets them by token', () => {
      const services = new Map([[Accounts, new Accounts()]]);

      expect(['ada', 'bo'].map((name) => failuresOf(free, name, { services }))).toEqual([['free'], []]);
    });

    it('names one that is missing, and says where to add it', () => {
      const byText = check('byText', (_, { get }) => get<boolean>('FLAG'));

      expect(String(validate(free, 'a').errors[0].cause)).toMatch(/No service for Accounts\. Add it to .*services/);
      expect(String(validate(byText, 'a', { services: new Map() }).errors[0].cause)).toContain('No service for FLAG');
    });
  });

  it('is refused without a name or a function, like its relatives', () => {
    for (const factory of [check, checkAsync, lookup, lookupAsync]) {
      const misuse = factory as (...args: unknown[]) => unknown;
      for (const args of [[() => true], ['', () => true], ['name'], [1, () => true]]) {
        expect(() => misuse(...args)).toThrowError(TypeError, /^(check|lookup)\w* takes a name and then a function/);
      }
    }
  });
});
