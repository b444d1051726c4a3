import { signal } from '@angular/core';
import { check, checkAsync, rules } from 'ngx-rulebook/core';
import { Observable } from 'rxjs';
import { fakeServer } from '../time';
import { type FormKind, type RuledForm, newOwner, turns } from './form-kind';

/** A form's injector may be destroyed at any moment. The enclosing suite watches for reported errors. */
export function itEndsWithItsOwner(formOf: FormKind) {
  const country = signal('DE');
  let server: ReturnType<typeof fakeServer>;
  let owner: ReturnType<typeof newOwner>;
  let isDestroyed: boolean;
  beforeEach(() => {
    country.set('DE');
    server = fakeServer();
    owner = newOwner();
    isDestroyed = false;
  });

  function destroy() {
    if (isDestroyed) return true;
    isDestroyed = true;
    owner.destroy();
    return true;
  }

  /** A form with a sync and an async rule, which each call a function first. */
  function formWith({ inSync = () => true, inAsync = () => true }: Record<string, (value: unknown) => boolean> = {}) {
    const isKnown = checkAsync('known', (value, context) => (inAsync(value), server.ask(country(), context)));
    return formOf({ vat: 'a', name: 'b' }, rules({ name: check('named', inSync), vat: isKnown }), owner);
  }

  async function expectEnded(form: RuledForm) {
    await turns(3, 250);
    const { length } = server.requests;
    country.set('NL');
    form.set('vat', 'later');
    await turns(3, 250);
    expect([isDestroyed, server.requests.length, form.validation.pending()]).toEqual([true, length, false]);
    await expectAsync(form.validation.submit(() => 'sent')).toBeRejectedWithError(/destroyed/);
  }

  it('asks nothing if that is during the debounce', async () => {
    const form = formWith();
    await turns(1, 100);
    destroy();
    await expectEnded(form);
    expect(server.asked()).toEqual([]);
  });

  it('aborts the request in flight, and takes no notice of its answer', async () => {
    const form = formWith();
    await turns(1, 250);
    destroy();
    await server.requests[0].answer(false);
    await expectEnded(form);
    expect([server.requests[0].signal.aborted, form.validation.errors()]).toEqual([true, []]);
  });

  it('ends if that is in the first run of a sync rule', async () => {
    await expectEnded(formWith({ inSync: destroy }));
    expect(server.asked()).toEqual([]);
  });

  it('ends if that is in a sync rule that an edit runs', async () => {
    const form = formWith({ inSync: (name) => name === 'b' || destroy() });
    await turns(1, 250);
    form.set('name', 'c');
    await expectEnded(form);
  });

  it('ends if that is in a sync rule that a signal runs', async () => {
    const form = formWith({ inSync: () => country() === 'DE' || destroy() });
    await turns(1, 250);
    country.set('FR');
    await expectEnded(form);
  });

  it('aborts the request of an async rule in which that happens', async () => {
    await expectEnded(formWith({ inAsync: destroy }));
    expect(server.requests.map(({ signal }) => signal.aborted)).toEqual([true]);
  });

  it('ends if that is as a request is aborted', async () => {
    const form = formWith();
    await turns(1, 250);
    server.requests[0].signal.addEventListener('abort', destroy);
    form.set('vat', 'b');
    await expectEnded(form);
    expect(server.requests.length).toBe(1);
  });

  it('ends if that is as an answer arrives', async () => {
    const request = new Observable<boolean>((subscriber) => {
      subscriber.next(false);
      return destroy;
    });
    await expectEnded(formOf({ vat: 'a' }, rules({ vat: checkAsync('known', () => request) }), owner));
  });

  it('ends if that is in a subscriber who hears of an answer', async () => {
    const form = formWith();
    await turns(1, 250);
    form.onStatus(() => form.validation.pending() || destroy());
    await server.requests[0].answer(false);
    await expectEnded(form);
  });

  it('ends if that is between the change of a signal and its check', async () => {
    const form = formWith();
    await turns(1, 250);
    country.set('FR');
    destroy();
    await expectEnded(form);
    expect(server.asked()).toEqual(['DE']);
  });

  it('settles a waiting submit, and sends nothing', async () => {
    const form = formWith();
    const action = jasmine.createSpy();
    const result = form.validation.submit(action);
    await turns();
    destroy();
    await expectEnded(form);
    expect([(await result).status, action.calls.count(), form.validation.submitting()]).toEqual(['invalid', 0, false]);
  });

  it('settles a submit whose action does it', async () => {
    const form = formWith();
    const result = form.validation.submit(destroy);
    await turns();
    await server.requests[0].answer(true);
    await expectEnded(form);
    expect((await result).status).toBe('submitted');
  });
}
