import { createApp } from './server';
import problem from './server.problem.json';
import { Members } from './shared-rules';

class OneMember extends Members {
  isFree(email: string): Promise<boolean> {
    return Promise.resolve(email !== 'taken@example.org');
  }
}

const app = createApp(new OneMember());
const good = JSON.stringify({ name: 'reader', email: 'free@example.org' });
const bad = JSON.stringify({ email: 'taken@example.org' });
const post = (path: string, body: string) =>
  app.request(path, { method: 'POST', body, headers: { 'Content-Type': 'application/json' } });

describe('the example of a server', () => {
  it('refuses a bad body with the problem details that the manual prints', async () => {
    const response = await post('/members', bad);
    expect([response.status, response.headers.get('Content-Type')]).toEqual([422, 'application/problem+json']);
    expect(await response.json()).toEqual(problem);
  });

  it('accepts a good body, and refuses one that is not an object or not JSON', async () => {
    const responses = await Promise.all([good, '[]', '{'].map(async (body) => post('/members', body)));
    expect(responses.map(({ status }) => status)).toEqual([201, 422, 400]);
  });

  it("runs the same rules inside Hono's standard validator", async () => {
    expect(await (await post('/greetings', good)).text()).toBe('Hello, reader.');
    const response = await post('/greetings', bad);
    expect(response.status).toBe(400);
    expect(await response.text()).toContain('{"message":"That address is taken.","path":["email"]}');
  });
});
