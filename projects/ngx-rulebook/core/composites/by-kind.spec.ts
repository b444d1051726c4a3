import { byClass, byKey, check, passes, validate } from 'ngx-rulebook/core';
import { failing, failuresOf } from '../spec-support/failures';

describe('byKey', () => {
  const cases = { invoice: failing('invoice'), 2: failing('two'), true: failing('yes') };

  it('runs only the rules of the kind that the field names', () => {
    expect(['invoice', 2, true].map((kind) => failuresOf(byKey('kind', cases), { kind }))).toEqual([
      ['invoice'],
      ['two'],
      ['yes'],
    ]);
  });

  it('fails on an unknown kind, a missing one, or a value that has no fields', () => {
    const records = ['refund', 'constructor', '__proto__', ['invoice'], null].map((kind) => ({ kind }));

    for (const record of [...records, null, 'invoice']) {
      expect(failuresOf(byKey('kind', cases), record)).toEqual(['byKey']);
      expect(failuresOf(byKey('kind', cases, []), record)).toEqual([]);
    }
    expect(validate(byKey('kind', cases), {}).errors[0].params).toEqual({ key: 'kind' });
  });

  it('does not take the length of a text for a field', () => {
    expect(failuresOf(byKey('length', cases), 'ab')).toEqual(['byKey']);
  });

  it('leaves an unknown kind to otherwise', () => {
    expect(failuresOf(byKey('kind', cases, failing('other')), {})).toEqual(['other']);
    expect(failuresOf(byKey('kind', cases, []), {})).toEqual([]);
  });

  it('treats a case that is undefined as not listed', () => {
    const entry = byKey<{ kind: 'invoice' | 'refund' }, 'kind'>('kind', { invoice: [], refund: undefined });

    expect(failuresOf(entry, { kind: 'refund' })).toEqual(['byKey']);
  });
});

describe('byClass', () => {
  class Animal {
    legs = 4;
  }
  class Dog extends Animal {}
  const animals = (otherwise?: []) =>
    byClass(
      [
        [Animal, failing('animal')],
        [Dog, failing('dog')],
      ],
      otherwise,
    );

  it('runs the rules of every class that the value is an instance of', () => {
    expect(failuresOf(animals(), new Dog())).toEqual(['animal', 'dog']);
    expect(failuresOf(animals(), new Animal())).toEqual(['animal']);
  });

  it('fails with no match, unless otherwise lets it through', () => {
    expect(failuresOf(animals(), { legs: 4 })).toEqual(['byClass']);
    expect(failuresOf(animals([]), null)).toEqual([]);
  });

  it('stops at the first block when only the verdict is wanted', () => {
    const later = jasmine.createSpy();
    const rule = byClass([
      [Animal, failing()],
      [Dog, check('later', later)],
    ]);

    expect(passes(rule, new Dog())).toBeFalse();
    expect(later).not.toHaveBeenCalled();
  });
});
