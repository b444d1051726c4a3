import { validateAsync } from 'ngx-rulebook/core';
import { forPatch, forPost } from './bodies';

async function failed(rule: typeof forPost, body: unknown) {
  const { errors } = await validateAsync(rule, body);
  return errors.map(({ name, path }) => `${path.join('.')}:${name}`);
}

describe('the example of rules for bodies', () => {
  it('wants every required field in a POST, and only known ones in a PATCH', async () => {
    expect(await failed(forPost, { name: 'Ada' })).toEqual(['email:required']);
    expect(await failed(forPatch, { name: 'Ada' })).toEqual([]);
    expect(await failed(forPatch, { name: null, isAdmin: true })).toEqual(['name:required', 'isAdmin:unknownField']);
  });
});
