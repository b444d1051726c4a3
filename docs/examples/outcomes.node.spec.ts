import { reply } from './outcomes';

describe('the example of outcomes', () => {
  it('sends missing, not a number, out of range and valid each to its own handler', () => {
    expect(['', 'four', '9', '4'].map(reply)).toEqual([
      'For how many?',
      'Please answer in digits.',
      'A table seats 1 to 8.',
      'Your table is booked.',
    ]);
  });
});
