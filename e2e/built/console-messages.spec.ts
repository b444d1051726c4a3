import { bundle } from './project';

const EVERYTHING = `export * from 'ngx-rulebook';`;

describe("the console's advice", () => {
  it('is in a development bundle, and not in a production one', () => {
    const advice = [
      'console.warn',
      'Mend the cause',
      'wants a value of the type',
      'blocks, but no',
      'found no control',
    ];
    const foundIn = (code: string) => advice.filter((words) => code.includes(words));
    expect(foundIn(bundle(EVERYTHING, true))).toEqual(advice);
    expect(foundIn(bundle(EVERYTHING, false))).toEqual([]);
  });
});
