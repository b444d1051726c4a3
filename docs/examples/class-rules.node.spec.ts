import { validate } from 'ngx-rulebook/core';
import { checkSignup, strongPassword } from './class-rules';

describe('the example of rules as classes', () => {
  it('collects class rules and ordinary ones in a context', () => {
    const failures = checkSignup('x', 'short', false).results.filter(({ isValid }) => !isValid);
    expect(failures.map(({ name }) => name)).toEqual(['terms', 'password', 'email']);
    expect(checkSignup('a@example.org', 'seven 7 swans', true).isValid()).toBeTrue();
  });

  it("turns the class into a rule that lists its children's failures", () => {
    const [failure] = validate(strongPassword, 'my own password').errors;
    expect(failure.message).toBe('Too weak.');
    expect(failure.children?.map(({ name }) => name)).toEqual(['digit', 'uncommon']);
  });
});
