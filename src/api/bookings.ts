import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { type Patch, assertValid, partial, strict } from 'ngx-rulebook/core';
import { type Booking, bookingRules, callBackRules } from '../rules/booking';
import { checkedBody, checkedEntries } from './checked-body';

const newBookingRules = strict(bookingRules);
const changeRules = strict(partial(bookingRules));

/** Of a file, the demo keeps only the name. */
type KeptBooking = Omit<Booking, 'seatingPlan'> & { seatingPlan: string | null };

/** Takes a booking with its file, and changes some of its fields. */
export function bookingRoutes(): Hono {
  const bookings = new Map<string, KeptBooking>();
  const routes = new Hono();

  routes.post('/', async (c) => {
    const { seatingPlan, ...fields } = await checkedEntries<Booking>(c, newBookingRules);
    const number = bookings.size + 1;
    const booking = { ...fields, seatingPlan: seatingPlan?.name ?? null };
    bookings.set(String(number), booking);
    return c.json({ number, ...booking }, 201);
  });

  routes.patch('/:number', async (c) => {
    const { seatingPlan, ...changes } = await checkedBody<Patch<Booking>>(c, changeRules);
    const number = c.req.param('number');
    const booking = bookings.get(number);
    if (!booking) throw new HTTPException(404, { message: 'There is no booking with this number.' });
    // JSON cannot carry a file, so a change can only take the plan away.
    const changed = { ...booking, ...changes, ...(seatingPlan !== undefined && { seatingPlan: null }) };
    assertValid(callBackRules, changed);
    bookings.set(number, changed);
    return c.json({ number: Number(number), ...changed });
  });

  return routes;
}
