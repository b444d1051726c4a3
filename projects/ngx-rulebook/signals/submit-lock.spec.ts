import { Component, InjectionToken, inject, resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as ng from '@angular/forms/signals';
import { RulebookModule } from 'ngx-rulebook';
import { email, required, rules } from 'ngx-rulebook/core';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { REQUIRED, draw, fakeApi, slowRule, watch } from '../src/spec-support/submit/stage';
import { fakeServer } from '../src/spec-support/time';
import { flush, useFakeClock, wait } from '../src/spec-support/user/clock';
import { type AnyRule, ruled } from './spec-support/forms';

interface Signup {
  email: string;
  name: string;
}

const LOCK = new InjectionToken<ng.SchemaFn<Signup>>('Lock');
const isSubmitting = ({ state }: { state: { submitting(): boolean } }) => state.submitting();

const LOCKS: Record<string, ng.SchemaFn<Signup>> = {
  'each field is disabled'(path) {
    for (const field of [path.email, path.name]) ng.disabled(field, isSubmitting);
  },
  'each field is read-only'(path) {
    for (const field of [path.email, path.name]) ng.readonly(field, isSubmitting);
  },
  'each field is hidden'(path) {
    for (const field of [path.email, path.name]) ng.hidden(field, isSubmitting);
  },
  'the form is disabled'(path) {
    ng.disabled(path, isSubmitting);
  },
  'the form is read-only'(path) {
    ng.readonly(path, isSubmitting);
  },
};

@Component({
  imports: [ng.FormField, ng.FormRoot, RulebookModule],
  template: `
    <form [formRoot]="form">
      <input id="email" [formField]="form.email" /><rb-results [for]="form.email" />
      <input id="name" [formField]="form.name" /><rb-results [for]="form.name" />
    </form>
  `,
})
class SignupPage {
  readonly api = fakeApi();
  readonly outcomes: string[] = [];
  private readonly lock = inject(LOCK);
  readonly form: ng.FieldTree<Signup> = ng.form(
    signal({ email: 'ann@example.com', name: 'Ann' }),
    (path) => {
      applyRules(path, rules<Signup>({ email: email() }));
      ng.required(path.name);
      ng.debounce(path.name, 60_000);
      this.lock(path);
    },
    { submission: { ignoreValidators: 'all', action: () => this.save() } },
  );

  private async save() {
    this.outcomes.push((await validationOf(this.form).submit(this.api.save)).status);
  }
}

for (const [how, lock] of Object.entries(LOCKS)) {
  describe(`a submit from [formRoot], while ${how} by Angular's submitting()`, () => {
    useFakeClock();
    beforeEach(() => {
      // Angular warns of a hidden field that is drawn.
      spyOn(console, 'warn');
      TestBed.configureTestingModule({ providers: [{ provide: LOCK, useValue: lock }] });
    });

    async function entered(selector: string, text: string) {
      const page = await draw(SignupPage);
      await page.type(selector, text);
      await page.enter(selector);
      await wait(100);
      return page;
    }

    it('is stopped by a rule', async () => {
      const { host, messages, focused } = await entered('#email', 'ann');
      expect([host.outcomes, messages('#email').length, focused()]).toEqual([['invalid'], 1, 'email']);
    });

    it("is stopped by Angular's required", async () => {
      const { host, messages } = await entered('#name', '');
      expect([host.outcomes, messages('#name')]).toEqual([['invalid'], [REQUIRED]]);
    });

    it('sends a good form as it shows, and shows its refusal', async () => {
      const { host, messages } = await entered('#name', 'Anna');
      await host.api.refuse({ email: 'Taken.' });
      expect(host.api.sent).toEqual([{ email: 'ann@example.com', name: 'Anna' }]);
      expect([host.outcomes, messages('#email')]).toEqual([['rejected'], ['Taken.']]);
    });

    it('sends what was written without an event', async () => {
      const { host, find, type, enter } = await draw(SignupPage);
      await type('#name', '');
      await wait(100);
      await type('#email', 'bob@example.com');
      find('#name').value = 'Bob';
      await enter('#email');
      expect(host.api.sent).toEqual([{ email: 'bob@example.com', name: 'Bob' }]);
    });
  });
}

describe("a submit of a signal form, and Angular's own validators", () => {
  useFakeClock();

  function lockable<T>(first: T, more: (path: ng.SchemaPathTree<T>) => void, rule: AnyRule = []) {
    const isLocked = signal(false);
    const made = ruled({ own: first, title: 'Dr' }, rule, (path) => {
      more(path.own as ng.SchemaPathTree<T>);
      ng.disabled(path, () => isLocked());
    });
    return { ...made, lock: isLocked.set.bind(isLocked, true) };
  }

  /** Locks the form just after the call, and then writes to it as an application may. */
  async function outcomeOf<T>(first: T, next: T, more: (path: ng.SchemaPathTree<T>) => void) {
    const { model, validation, lock } = lockable(first, more);
    const call = watch(validation.submit(() => undefined));
    lock();
    model.update((value) => ({ ...value, own: next }));
    await flush();
    return call.outcome;
  }

  const LIMITS: [name: string, first: unknown, good: unknown, bad: unknown, limit: unknown][] = [
    ['required', 'a', 'b', '', undefined],
    ['required', true, true, false, undefined],
    ['min', 5, 3, 2, 3],
    ['max', 1, 3, 4, 3],
    ['minLength', 'abcd', 'abc', 'ab', 3],
    ['maxLength', 'a', 'abc', 'abcd', 3],
    ['pattern', 'a', 'b', '1', /^[a-z]$/],
  ];
  const validators = { ...ng } as unknown as Record<string, (path: unknown, limit: unknown) => void>;
  for (const [name, first, good, bad, limit] of LIMITS) {
    it(`holds a ${typeof first} that is written under the lock to ${name}`, async () => {
      const more = (path: unknown) => {
        validators[name](path, limit);
      };
      expect([await outcomeOf(first, good, more), await outcomeOf(first, bad, more)]).toEqual(['submitted', 'invalid']);
    });
  }

  it('takes a value that mends a limit under the lock, but not one that another validator has yet to see', async () => {
    const mayFail = (path: ng.SchemaPathTree<string>) => {
      ng.validate(path, ({ value }) => (value() ? null : { kind: 'empty' }));
    };
    expect([await outcomeOf<string>('', 'a', ng.required), await outcomeOf('', 'a', mayFail)]).toEqual([
      'submitted',
      'invalid',
    ]);
  });

  describe('that throw', () => {
    const bug = new Error('A bug.');
    const throwIfEmpty = (path: ng.SchemaPathTree<string>) => {
      ng.validate(path, ({ value }) => {
        if (!value()) throw bug;
        return null;
      });
    };

    for (const isLocked of [false, true]) {
      it(`rejects if that happens ${isLocked ? 'before the form is locked' : 'at the call'}`, async () => {
        const { validation, lock } = lockable<string>('', throwIfEmpty);
        await flush();
        if (isLocked) lock();
        const call = watch(validation.submit(() => undefined));
        await flush();
        expect([call.outcome, validation.submitting()]).toEqual([bug, false]);
      });
    }

    it('rejects if that happens while it waits, and sends once the value is mended', async () => {
      const title = slowRule();
      const { form, validation } = lockable<string>('a', throwIfEmpty, rules({ title: title.rule }));
      const call = watch(validation.submit(() => undefined));
      await flush();
      form.own().value.set('');
      await title.answer(true);
      expect([call.outcome, validation.submitting()]).toEqual([bug, false]);
      form.own().value.set('b');
      expect((await validation.submit(() => undefined)).status).toBe('submitted');
    });
  });

  describe('that are async', () => {
    function asking(rule?: AnyRule) {
      const { ask, requests } = fakeServer();
      const more = (path: ng.SchemaPathTree<string>) => {
        ng.validateAsync(path, {
          params: ({ value }) => value(),
          factory: (params) => resource({ params, loader: (load) => ask(load.params, { signal: load.abortSignal }) }),
          onSuccess: (ok) => (ok ? null : { kind: 'taken' }),
          onError: () => ({ kind: 'down' }),
        });
      };
      return { requests, ...lockable<string>('a', more, rule) };
    }

    for (const options of [{}, { tags: ['draft'] }]) {
      for (const [answer, outcome] of [
        [true, 'submitted'],
        [false, 'invalid'],
        [undefined, 'invalid'],
      ] as const) {
        const what = answer === undefined ? 'fails' : `says ${answer}`;
        it(`waits for one, and is ${outcome} if it ${what}${options.tags ? ', for a draft' : ''}`, async () => {
          const { validation, requests } = asking(rules({ title: required({ tags: ['draft'] }) }));
          const call = watch(validation.submit(() => undefined, options));
          await wait(200);
          expect([call.outcome, validation.pending()]).toEqual(['waiting', true]);
          await (answer === undefined ? requests[0].fail() : requests[0].answer(answer));
          await wait(200);
          expect(call.outcome).toBe(outcome);
        });
      }
    }

    it('has settled() wait for one', async () => {
      const { validation, requests } = asking();
      const call = watch(validation.settled().then(() => true));
      await wait(200);
      expect(call.outcome).toBe('waiting');
      await requests[0].answer(true);
      await wait(200);
      expect(call.outcome).toBeTrue();
    });

    it('is stopped by one that the lock has cut short', async () => {
      const { validation, lock } = asking();
      const call = watch(validation.submit(() => undefined));
      lock();
      await wait(200);
      expect(call.outcome).toBe('invalid');
    });
  });
});
