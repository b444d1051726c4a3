import { Injector, computed, effect, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { check, checkAsync, rules } from 'ngx-rulebook/core';
import { NEVER } from 'rxjs';
import { type FormKind, type RuledForm, turns, verdictOf } from './form-kind';

const AT_ONCE = { debounceMs: 0 };

/** Enough for any loop to reach its limit. */
const MANY_TURNS = 250;

const inAMoment = () => new Promise((resolve) => setTimeout(resolve, 1));

/** Submits, and gives the status that the submit has come to after many turns. */
async function statusOfSubmit({ validation }: RuledForm) {
  let status = 'still waiting';
  void validation.submit(() => 'sent').then((result) => (status = result.status));
  await turns(MANY_TURNS);
  return status;
}

/** Expects a count to come to rest at or below a limit, with no verdict left pending. */
async function expectRest(form: RuledForm, count: () => number, most: number) {
  await turns(MANY_TURNS);
  const reached = count();
  await turns(10, 200);
  expect(reached).toBeLessThanOrEqual(most);
  expect([count(), form.validation.pending()]).toEqual([reached, false]);
}

/** However a rule misbehaves, any kind of form comes to a verdict. */
export function itEndsInAVerdict(formOf: FormKind) {
  const cause = new Error('No price list.');

  for (const [kind, make] of Object.entries({ sync: check, async: checkAsync })) {
    it(`blocks while a ${kind} rule throws, and follows what it read before that`, async () => {
      const isLoaded = signal(false);
      const test = () => {
        if (!isLoaded()) throw cause;
        return true;
      };
      const form = formOf({ sku: 'a' }, rules({ sku: make('priced', test) }));
      await turns(2, 250);
      expect([verdictOf(form), form.validation.errors()[0].cause]).toEqual([['sku:priced'], cause]);
      isLoaded.set(true);
      await turns(3, 250);
      expect(verdictOf(form)).toEqual([]);
    });

    it(`blocks while a computed that a ${kind} rule reads throws`, async () => {
      const isLoaded = signal(true);
      const price = computed(() => {
        if (!isLoaded()) throw cause;
        return 1;
      });
      const form = formOf({ sku: 'a' }, rules({ sku: make('priced', () => price() > 0) }));
      await turns(2, 250);
      isLoaded.set(false);
      await turns(3, 250);
      expect([verdictOf(form), form.validation.errors()[0].cause]).toEqual([['sku:priced'], cause]);
    });

    it(`runs a ${kind} rule once that flips the signal which it reads`, async () => {
      const flag = signal(true);
      const flip = jasmine.createSpy().and.callFake(() => (flag.set(!flag()), true));
      const form = formOf({ sku: 'a' }, rules({ sku: make('flips', flip) }));
      await turns(2, 250);
      await expectRest(form, () => flip.calls.count(), 1);
      expect(await statusOfSubmit(form)).toBe('submitted');
    });

    it(`comes to rest when two ${kind} rules each change the signal that the other reads`, async () => {
      const [left, right] = [signal(0), signal(0)];
      const a = make('a', () => (right.set(left() + 1), true), AT_ONCE as object);
      const b = make('b', () => (left.set(right() + 1), true), AT_ONCE as object);
      const form = formOf({ a: 1, b: 2 }, rules({ a, b }));
      await expectRest(form, left, 300);
      expect(await statusOfSubmit(form)).not.toBe('still waiting');
    });
  }

  for (const [source, never] of Object.entries({ promise: new Promise<boolean>(() => undefined), observable: NEVER })) {
    it(`blocks a submit at the time limit of a ${source} that never answers`, async () => {
      const form = formOf({ sku: 'a' }, rules({ sku: checkAsync('known', () => never, { timeoutMs: 100 }) }));
      expect(await statusOfSubmit(form)).toBe('invalid');
      expect(form.validation.errors()[0].cause).toEqual(jasmine.objectContaining({ name: 'TimeoutError' }));
    });
  }

  describe('a rule that reads a signal which changes', () => {
    let requests: number;
    beforeEach(() => (requests = 0));

    /** A form whose rule reads `version`, and passes after `work`. */
    function formThatReads(version: () => unknown, work: () => Promise<unknown>) {
      const ask = async () => {
        requests++;
        version();
        await work();
        return true;
      };
      return formOf({ sku: 'a' }, rules({ sku: checkAsync('known', ask, AT_ONCE) }));
    }

    it('with each of its answers is judged, and is still followed on its other signals', async () => {
      const [answers, country] = [signal(0), signal('DE')];
      const form = formThatReads(
        () => [answers(), country()],
        () =>
          inAMoment().then(() => {
            answers.set(answers() + 1);
          }),
      );
      await expectRest(form, () => requests, 6);
      expect(verdictOf(form)).toEqual([]);
      const before = requests;
      country.set('FR');
      await turns(10);
      expect(requests).toBe(before + 1);
      expect(await statusOfSubmit(form)).toBe('submitted');
    });

    it('with each new status of the form comes to rest', async () => {
      const statuses = signal(0);
      let heard = 0;
      const form = formThatReads(statuses, inAMoment);
      form.onStatus(() => {
        statuses.set(++heard);
      });
      await expectRest(form, () => requests, 62);
      expect(await statusOfSubmit(form)).not.toBe('still waiting');
    });

    it('in the middle of each request blocks, and says what to change', async () => {
      const progress = signal(0);
      const form = formThatReads(progress, async () => {
        await inAMoment();
        progress.set(progress() + 1);
        await new Promise((resolve) => setTimeout(resolve, 50));
      });
      await expectRest(form, () => requests, 62);
      expect(verdictOf(form)).toEqual(['sku:known']);
      expect(String(form.validation.errors()[0].cause)).toContain('untracked()');
      expect(await statusOfSubmit(form)).toBe('invalid');
    });

    it('through an effect after each answer comes to rest', async () => {
      const [answers, copy] = [signal(0), signal(0)];
      effect(
        () => {
          copy.set(answers());
        },
        { injector: TestBed.inject(Injector) },
      );
      const form = formThatReads(copy, () =>
        inAMoment().then(() => {
          answers.set(answers() + 1);
        }),
      );
      await expectRest(form, () => requests, 62);
      expect(await statusOfSubmit(form)).not.toBe('still waiting');
    });
  });
}
