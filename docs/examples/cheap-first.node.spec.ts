import { validateAsync } from 'ngx-rulebook/core';
import { type Booking, Rooms, bookingRules } from './cheap-first';

async function book(booking: Booking) {
  const isFree = jasmine.createSpy<Rooms['isFree']>().and.resolveTo(false);
  const { errors } = await validateAsync(bookingRules, booking, { services: new Map([[Rooms, { isFree }]]) });
  return { failed: errors.map(({ name }) => name), queries: isFree.calls.count() };
}

describe('the example of cheap checks first', () => {
  it('reports all of the first tier that blocks, and does not ask the database', async () => {
    expect(await book({ room: 'x', adults: 0, children: 9 })).toEqual({ failed: ['pattern', 'min'], queries: 0 });
    expect(await book({ room: '101', adults: 1, children: 9 })).toEqual({ failed: ['capacity'], queries: 0 });
  });

  it('asks the database once the rest has passed', async () => {
    expect(await book({ room: '101', adults: 1, children: 0 })).toEqual({ failed: ['roomFree'], queries: 1 });
  });
});
