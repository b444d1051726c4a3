import { all, check, each, min, optional, required, rules, validate } from 'ngx-rulebook/core';
import { expectVerdicts, failing, failuresOf, messagesOf, passing } from '../spec-support/failures';

describe('rules', () => {
  const address = rules({ street: required(), city: required() });

  it("reports every field's failure, and then the whole object's", () => {
    expect(failuresOf(rules({ a: required(), b: address }, failing('whole')), { b: { city: 'Oslo' } })).toEqual([
      'required@a',
      'required@b.street',
      'whole',
    ]);
  });

  it('ignores fields that have no rule', () => {
    expectVerdicts(rules({ a: required(), b: undefined }), [{ a: 1, c: null }], [{ c: 1 }]);
  });

  it('checks a missing object as an empty one, unless it is optional', () => {
    const isEmptyObject = check('seen', (value) => JSON.stringify(value) === '{}');

    expect(failuresOf(rules({ address }), null)).toEqual(['required@address.street', 'required@address.city']);
    expect(failuresOf(rules({}, isEmptyObject), undefined)).toEqual([]);
    expect(failuresOf(rules({ address: optional(address) }), { address: null })).toEqual([]);
  });

  it('fails once on what is no object', () => {
    for (const value of ['', 'text', 0, true, [], () => 1]) {
      expect(messagesOf(address, value)).toEqual(['This must be an object.']);
    }
  });

  it('puts a whole-object failure at the field that `at` names', () => {
    const whole = [failing('a', { at: 'to' }), failing('b', { at: ['lines', 0] })];

    expect(validate(rules({ stay: rules({}, whole) }), {}).errors.map(({ path }) => path)).toEqual([
      ['stay', 'to'],
      ['stay', 'lines', 0],
    ]);
  });

  it('treats constructor and __proto__ as ordinary fields', () => {
    const odd = rules({ constructor: required(), ['__proto__']: required(), toString: required() });

    expect(failuresOf(odd, {})).toEqual(['required@constructor', 'required@__proto__', 'required@toString']);
    expect(failuresOf(odd, JSON.parse('{ "constructor": 1, "__proto__": 1, "toString": 1 }'))).toEqual([]);
    expect(failuresOf(odd, { constructor: Date, ['__proto__']: {}, toString: String })).toEqual([]);
  });

  it('reads the getters and methods of a class', () => {
    class Person {
      first = 'Ada';
      get name() {
        return this.first;
      }
      greet() {
        return this.name;
      }
    }

    expect(failuresOf(rules({ name: required(), greet: required() }), new Person())).toEqual([]);
  });

  it('blocks at a field whose getter throws, and goes on to the next', () => {
    const record = {
      get a(): never {
        throw new Error('Not loaded.');
      },
    };

    expect(failuresOf(rules({ a: passing(), b: required() }), record)).toEqual(['passing@a', 'required@b']);
  });

  it('runs fields by priority', () => {
    expect(failuresOf(rules({ a: failing('a'), b: failing('b', { priority: -1 }) }), {})).toEqual(['b@b', 'a@a']);
  });

  it('takes options in place of the whole-object rules', () => {
    expect(failuresOf(rules({}, { name: 'order' }), 1)).toEqual(['order']);
    expect(messagesOf(rules({ a: required() }, [], { message: 'Send an order.' }), 1)).toEqual(['Send an order.']);
  });

  it('says what to change when it is given something else', () => {
    expect(() => rules([required()] as never)).toThrowError(/use all/);
    expect(() => rules({ a: required as never })).toThrowError(/got function\. Call the factory/);
    expect(() => rules({}, (() => true) as never)).toThrowError(TypeError);
    expect(() => all(required() as never)).toThrowError(/square brackets/);
  });
});

describe('each', () => {
  it('checks every row at its index, holes included', () => {
    expect(failuresOf(each(each(min(1))), [[1, 0], [], [0]])).toEqual(['min@0.1', 'min@2.0']);
    expect(failuresOf(each(required()), new Array(2))).toEqual(['required@0', 'required@1']);
  });

  it('passes a missing or empty list, and fails on what is no list', () => {
    expectVerdicts(each(failing()), [null, undefined, []], [{}, { length: 0 }, 'ab', 0]);
    expect(messagesOf(each([]), {})).toEqual(['This must be a list.']);
  });
});
