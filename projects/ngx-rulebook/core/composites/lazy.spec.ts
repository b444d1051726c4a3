import { type Rule, checkAsync, each, lazy, required, rules, validate, validateAsync } from 'ngx-rulebook/core';
import { UNCHECKED, breakDown, failuresOf, listed, messagesOf } from '../spec-support/failures';

describe('lazy', () => {
  it('lets a tree contain itself, and gets its rule once', () => {
    const getFolder = jasmine.createSpy().and.callFake(() => folder);
    const folder: Rule = rules({ name: required(), folders: each(lazy(getFolder)) });

    expect(getFolder).not.toHaveBeenCalled();
    expect(failuresOf(folder, { name: 'a', folders: [{ name: 'b', folders: [{}] }] })).toEqual([
      'required@folders.0.folders.0.name',
    ]);
    expect(getFolder).toHaveBeenCalledTimes(1);
  });

  it('serves a function that builds a new tree for every level', async () => {
    const folder = (): Rule => rules({ name: required(), folders: each(lazy(folder)) });
    const data = { name: 'a', folders: [{}] };

    expect(failuresOf(folder(), data)).toEqual(['required@folders.0.name']);
    expect(listed(await validateAsync(folder(), data))).toEqual(['required@folders.0.name']);
  });

  it('ends a rule that leads back to itself without entering the data', () => {
    const loop: Rule = lazy(() => loop);

    expect(failuresOf(loop, 1)).toEqual(['tooDeep']);
    expect(failuresOf(lazy(required), '')).toEqual(['required']);
  });

  it('blocks when its function throws', () => {
    expect(messagesOf(lazy(breakDown), 1)).toEqual([UNCHECKED]);
  });

  it('is seen to hold an async rule once that rule exists', () => {
    const defined: Rule[] = [];
    const early = lazy(() => defined.at(0) ?? breakDown());
    validate(early, 1);
    defined.push(checkAsync('late', () => true));

    expect(() => validate(early, 1)).toThrowError(/validateAsync/);
  });

  it('blocks, and says why, at an async rule that lay beyond what could be seen', () => {
    const hidden = validate([lazy(breakDown), lazy(() => checkAsync('late', () => true))], 1).errors[1];

    expect(String(hidden.cause)).toContain('Run them with validateAsync');
  });

  it('refuses a rule in place of a function', () => {
    expect(() => lazy(required() as never)).toThrowError(/lazy\(\(\) => rule\)/);
  });
});
