import { validate } from 'ngx-rulebook/core';
import { chained, declared } from './builder';

describe('the example of the builder', () => {
  it('gives the same report as the same rules written with rules', () => {
    const people = [
      { name: 'A', age: 36 },
      { name: '', age: 100 },
      { name: 'x'.repeat(21), age: null },
    ];
    const reports = people.map((person) => validate(chained, person));
    expect(reports).toEqual(people.map((person) => validate(declared, person)));
    expect(reports.map(({ failCount }) => failCount)).toEqual([0, 2, 2]);
  });
});
