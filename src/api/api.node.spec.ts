import type { Hono } from 'hono';
import { createApi } from './api';

const password = 'a long quiet walk';
const signup = {
  email: 'new@example.com',
  password,
  confirm: password,
  plan: 'starter',
  seats: 1,
  isCompany: false,
  vatId: '',
};
const shipping = { street: '1 Example Road', postcode: '12345', city: 'Exampleton' };
const order = { shipping, billElsewhere: false, lines: [{ product: 'Cable', quantity: 2 }] };

describe('the demo API', () => {
  let api: Hono;

  beforeEach(() => {
    api = createApi();
  });

  async function send(path: string, body: string, type = 'application/json') {
    return await api.request(path, { method: 'POST', body, headers: { 'content-type': type } });
  }

  const post = (path: string, body: unknown) => send(path, JSON.stringify(body));

  async function problemOf(response: Response, status: number) {
    expect(response.status).toBe(status);
    expect(response.headers.get('content-type')).toBe('application/problem+json');
    const problem = (await response.json()) as {
      status: number;
      detail?: string;
      errors?: { pointer: string; rule: string }[];
    };
    expect(problem.status).toBe(status);
    return problem;
  }

  async function failuresOf(response: Response, status = 422) {
    const { errors } = await problemOf(response, status);
    return errors?.map(({ pointer, rule }) => `${pointer} ${rule}`);
  }

  it('takes an address once, whatever its letter case', async () => {
    expect((await post('/api/accounts', signup)).status).toBe(201);
    expect(await failuresOf(await post('/api/accounts', { ...signup, email: 'NEW@example.com' }))).toEqual([
      '#/email emailFree',
    ]);
  });

  it('takes only one of two sign-ups that arrive together', async () => {
    const responses = await Promise.all([post('/api/accounts', signup), post('/api/accounts', signup)]);
    expect(responses.map(({ status }) => status)).toEqual([201, 409]);
  });

  it('says whether an address is free', async () => {
    const ask = async (query: string) => await api.request(`/api/accounts/free${query}`);
    expect(await (await ask('?email=new@example.com')).json()).toEqual({ isFree: true });
    expect(await (await ask('?email=taken@example.com')).json()).toEqual({ isFree: false });
    expect((await problemOf(await ask(''), 400)).detail).toContain('?email=');
  });

  it("refuses what the form's rules refuse, and does not echo the password", async () => {
    const response = await post('/api/accounts', { ...signup, password: 'tiny-secret' });
    expect(await response.clone().text()).not.toContain('tiny-secret');
    expect(await failuresOf(response)).toEqual(['#/password minlength', '#/confirm sameAs']);
  });

  it('refuses what the business rules refuse', async () => {
    expect(await failuresOf(await post('/api/accounts', { ...signup, seats: 4 }))).toContain('# starterSeats');
  });

  it('numbers and prices an order', async () => {
    expect(await (await post('/api/orders', order)).json()).toEqual({ number: 1001, total: 12 });
  });

  it('checks an address with the rule file that it serves', async () => {
    const response = await post('/api/orders', { ...order, shipping: { ...shipping, postcode: '1' } });
    expect(await failuresOf(response)).toEqual(['#/shipping/postcode postcode']);
    expect(await (await api.request('/api/orders/rules')).text()).toContain('"name": "postcode"');
  });

  it('holds an order to the credit limit until that is raised', async () => {
    const large = { ...order, lines: [{ product: 'Monitor', quantity: 5 }] };
    expect(await failuresOf(await post('/api/orders', large))).toEqual(['#/lines withinCredit']);
    await post('/api/orders/credit/raise', null);
    expect((await post('/api/orders', large)).status).toBe(201);
  });

  it('points at the line that is out of stock', async () => {
    const response = await post('/api/orders', {
      ...order,
      lines: [...order.lines, { product: 'Webcam', quantity: 1 }],
    });
    expect(await failuresOf(response, 409)).toEqual(['#/lines/1/product outOfStock']);
  });

  it('answers an unknown address with problem details', async () => {
    await problemOf(await api.request('/api/nothing'), 404);
  });

  describe('/api/bookings', () => {
    const booking = { name: 'Book club', day: '2999-01-01', guests: '2' };
    const seatingPlan = new File(['plan'], 'hall.pdf');

    async function book(fields: Record<string, string | File>) {
      const body = new FormData();
      for (const [name, value] of Object.entries(fields)) body.set(name, value);
      return await api.request('/api/bookings', { method: 'POST', body });
    }

    async function change(body: unknown, number = 1) {
      const headers = { 'content-type': 'application/json' };
      return await api.request(`/api/bookings/${number}`, { method: 'PATCH', body: JSON.stringify(body), headers });
    }

    it('takes a booking with or without a file', async () => {
      expect(await (await book(booking)).json()).toEqual({ number: 1, ...booking, seatingPlan: null });
      expect(await (await book({ ...booking, seatingPlan })).json()).toEqual({
        number: 2,
        ...booking,
        seatingPlan: 'hall.pdf',
      });
    });

    it('refuses a past day, a large file of another type, and an unknown entry', async () => {
      const large = new File([new Uint8Array(1_000_001)], 'hall.txt');
      expect(await failuresOf(await book({ ...booking, day: '2020-01-01', seatingPlan: large, isVip: '1' }))).toEqual([
        '#/day minDate',
        '#/seatingPlan fileType',
        '#/seatingPlan maxFileSize',
        '#/isVip unknownField',
      ]);
    });

    it('refuses a file in place of text, and text in place of a file', async () => {
      expect(await failuresOf(await book({ ...booking, name: seatingPlan, seatingPlan: 'hall.pdf' }))).toEqual(
        jasmine.arrayContaining(['#/name ofType', '#/seatingPlan fileType']),
      );
    });

    it('refuses JSON, broken multipart data and an oversized body', async () => {
      expect((await problemOf(await post('/api/bookings', booking), 415)).detail).toContain('multipart/form-data');
      await problemOf(await send('/api/bookings', 'junk', 'multipart/form-data; boundary=a'), 400);
      await problemOf(await send('/api/bookings', 'x'.repeat(2_000_001), 'multipart/form-data; boundary=a'), 413);
    });

    it('changes only the fields that a PATCH sends', async () => {
      await book({ ...booking, seatingPlan });
      await change({ guests: '6' });
      expect(await (await change({ seatingPlan: null })).json()).toEqual({
        number: 1,
        ...booking,
        guests: '6',
        seatingPlan: null,
      });
    });

    it('refuses a PATCH that empties a required field, adds one, or names no booking', async () => {
      await book(booking);
      expect(await failuresOf(await change({ day: null, number: 7 }))).toEqual([
        '#/day required',
        '#/number unknownField',
      ]);
      await problemOf(await change({}, 2), 404);
    });

    it('refuses a PATCH that would leave a call without a phone number', async () => {
      await book(booking);
      expect(await failuresOf(await change({ callBack: true }))).toEqual(['#/phone required']);
      expect((await change({ callBack: true, phone: '030 123456' })).status).toBe(200);
      expect(await failuresOf(await change({ phone: '' }))).toEqual(['#/phone required']);
    });
  });

  for (const [path, valid] of Object.entries({ '/api/accounts': signup, '/api/orders': order })) {
    describe(path, () => {
      it('refuses malformed JSON', async () => {
        for (const body of ['{"email":', ''])
          expect((await problemOf(await send(path, body), 400)).detail).toContain('JSON');
      });

      it('refuses another media type', async () => {
        const response = await send(path, JSON.stringify(valid), 'text/plain');
        expect((await problemOf(response, 415)).detail).toContain('application/json');
      });

      it('refuses an oversized body', async () => {
        const response = await post(path, { ...valid, padding: 'x'.repeat(64_000) });
        expect((await problemOf(response, 413)).detail).toContain('64 kB');
      });

      it('refuses a body that is not an object', async () => {
        for (const body of [null, 7, 'text', true, [], [valid]]) {
          expect(await failuresOf(await post(path, body)))
            .withContext(JSON.stringify(body))
            .not.toHaveSize(0);
        }
      });

      it('refuses a field that the rules do not name', async () => {
        expect(await failuresOf(await post(path, { ...valid, isAdmin: true }))).toEqual(['#/isAdmin unknownField']);
      });

      it('refuses a field of the wrong type', async () => {
        for (const key of Object.keys(valid)) {
          for (const value of [{ a: 1 }, Array.from(password)]) {
            const failures = await failuresOf(await post(path, { ...valid, [key]: value }));
            expect(failures)
              .withContext(key)
              .toContain(jasmine.stringContaining(`#/${key}`));
          }
        }
      });
    });
  }
});
