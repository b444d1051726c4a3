import { RuleViolationError, check, guarded, lookupAsync, min } from 'ngx-rulebook/core';
import { breakDown, breakdown } from '../spec-support/failures';

describe('guarded', () => {
  it('hands valid input and what was loaded to the operation', async () => {
    const load = jasmine.createSpy().and.resolveTo('account');
    const open = guarded(lookupAsync<number>('found', load), (id, { outputs }) => [id, outputs['found']]);

    expect(await open(7)).toEqual([7, 'account']);
    expect(load).toHaveBeenCalledTimes(1);
  });

  it('rejects invalid input without calling the operation', async () => {
    const operation = jasmine.createSpy();

    await expectAsync(guarded(min(1), operation)(0)).toBeRejectedWithError(RuleViolationError);
    expect(operation).not.toHaveBeenCalled();
  });

  it("runs with its options, and lets the operation's own error through", async () => {
    const open = check('open', (_, { get }) => get<boolean>('isOpen'));

    await expectAsync(guarded(open, breakDown, { services: new Map([['isOpen', true]]) })(1)).toBeRejectedWith(
      breakdown,
    );
  });
});
