import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { strict } from 'ngx-rulebook/core';
import { Accounts, registrationRules } from '../rules/signup';
import { checkedBody } from './checked-body';

const newAccountRules = strict(registrationRules);

/** Keeps addresses only, in memory. */
class AccountStore extends Accounts {
  private readonly taken = new Set(['taken@example.com']);

  isFree(address: string): Promise<boolean> {
    return Promise.resolve(!this.taken.has(address.toLowerCase()));
  }

  /** False when the address is taken: another request can take it while this one's rules run. */
  add(address: string): boolean {
    const { size } = this.taken;
    return this.taken.add(address.toLowerCase()).size > size;
  }
}

/** Sign-up, and the question of whether an address is free. */
export function accountRoutes(): Hono {
  const accounts = new AccountStore();
  const services = new Map([[Accounts, accounts]]);
  const routes = new Hono();

  routes.get('/free', async (c) => {
    const address = c.req.query('email');
    if (!address) throw new HTTPException(400, { message: 'Name an address: ?email=new@example.com' });
    return c.json({ isFree: await accounts.isFree(address) });
  });

  routes.post('/', async (c) => {
    const { email } = await checkedBody(c, newAccountRules, { services });
    if (!accounts.add(email)) throw new HTTPException(409, { message: 'That address was just taken.' });
    return c.json({ email }, 201);
  });

  return routes;
}
