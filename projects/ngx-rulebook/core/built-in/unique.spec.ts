import { passes, unique, validate } from 'ngx-rulebook/core';
import { expectVerdicts, failuresOf, messagesOf } from '../spec-support/failures';

describe('unique', () => {
  it('fails at each later repeat', () => {
    expect(failuresOf(unique(), ['a', 'b', 'a', 'a'])).toEqual(['unique@2', 'unique@3']);
    expect(messagesOf(unique(), [0, 0])).toEqual(['This is already in the list.']);
  });

  it("fails at the repeat's field when given a key", () => {
    const { errors } = validate(unique('sku'), [{ sku: 1 }, null, { sku: '1' }, { sku: 1 }]);

    expect(errors.map(({ path, params }) => [path, params])).toEqual([[[3, 'sku'], { key: 'sku' }]]);
  });

  it('compares what a function gives', () => {
    const ignoringCase = unique((tag: string) => tag.toLowerCase());

    expect(failuresOf(ignoringCase, ['a', 'A'])).toEqual(['unique@1']);
  });

  it('never counts empty values as repeats', () => {
    expectVerdicts(unique(), [null, [], ['', '', null, null], new Array(3)], [[false, false]]);
    expectVerdicts(unique('constructor'), [[{}, {}]], [[{ constructor: 1 }, { constructor: 1 }]]);
  });

  it('compares dates by instant, and not with numbers', () => {
    expectVerdicts(unique(), [[new Date(1), 1, new Date(2)]], [[new Date(1), new Date(1)]]);
  });

  it('fails on what is no list', () => {
    expect(messagesOf(unique(), 'ab')).toEqual(['This must be a list.']);
  });

  it('fails a row that has no fields to compare, rather than pass it unseen', () => {
    expect(failuresOf(unique('sku'), ['a', { sku: 1 }, 'a'])).toEqual(['unique@0', 'unique@2']);
    expect([passes(unique('sku'), ['a']), messagesOf(unique('sku'), ['a'])]).toEqual([
      false,
      ['This must be an object.'],
    ]);
  });

  it('takes options in place of the key', () => {
    expect(failuresOf(unique({ name: 'twice' }), [1, 1])).toEqual(['twice@1']);
  });

  it('fails at the list itself when told to', () => {
    expect(failuresOf(unique({ at: [] }), [1, 1])).toEqual(['unique']);
  });

  it('takes at for a field of the repeated row', () => {
    const rows = [{ name: 'a' }, { name: 'b' }, { name: 'a' }];

    expect(
      failuresOf(
        unique((row: { name: string }) => row.name, { at: 'name' }),
        rows,
      ),
    ).toEqual(['unique@2.name']);
    expect(failuresOf(unique('name', { at: ['labels', 0] }), rows)).toEqual(['unique@2.labels.0']);
  });

  it('compares rows, and keys of several parts, by content', () => {
    const rows = [
      { a: 1, b: 'x' },
      { a: 1, b: 'X' },
      { b: 'x', a: 1 },
    ];
    const both = (row: (typeof rows)[0]) => [row.a, row.b];

    expect(failuresOf(unique(), rows)).toEqual(['unique@2']);
    expect(failuresOf(unique(both, { ignoreCase: true }), rows)).toEqual(['unique@1', 'unique@2']);
  });

  it('finds just the repeats among many rows, short and long', () => {
    for (const note of ['', 'long '.repeat(50)]) {
      const rows = Array.from({ length: 5000 }, (_, row) => ({ id: [row % 1000 === 999 ? row - 500 : row], note }));

      expect(failuresOf(unique(), rows)).toEqual([999, 1999, 2999, 3999, 4999].map((row) => `unique@${row}`));
    }
  });

  it('ignores case and Unicode form when told to, but not accents', () => {
    const alike = [
      ['Zoë', 'ZOE\u0308'],
      ['Straße', 'STRASSE'],
      ['ẞ', 'ss'],
      ['οδος', 'οδοσ'],
      ['ＡＢ', 'ab'],
    ];

    expectVerdicts(unique({ ignoreCase: true }), [['Zoë', 'Zoe']], alike);
    expectVerdicts(unique(), alike, []);
  });

  it('counts as one pass, and stops when the run does', () => {
    const sku = jasmine.createSpy().and.returnValue(1);
    const last = Object.defineProperty({}, 'sku', { get: sku });

    expect(validate(unique(), [1, 2]).passCount).toBe(1);
    expect(passes(unique('sku'), [{ sku: 1 }, { sku: 1 }, last])).toBeFalse();
    expect(sku).not.toHaveBeenCalled();
  });
});
