import { HttpErrorResponse } from '@angular/common/http';
import { linkedSignal, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl } from '@angular/forms';
import * as ng from '@angular/forms/signals';
import * as r from 'ngx-rulebook/core';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { throwError } from 'rxjs';
import { listed } from '../src/spec-support/forms';
import { formWith, kinds, ruled } from './spec-support/forms';

const needsA = r.rules({ a: r.required() });
const INVALID = { status: 'invalid' } as const;

function refuse(errors: Record<string, string[]>) {
  return () => throwError(() => new HttpErrorResponse({ status: 422, error: { errors } }));
}

describe('validationOf', () => {
  it('gives one object for a form, and says what to change when it cannot', () => {
    const { form, validation } = ruled({ a: '' }, needsA);
    expect([validationOf(form) === validation, validation.form === form]).toEqual([true, true]);
    expect(() => validationOf(form, {})).toThrowError(/options to the first call/);
    expect(() => validationOf(formWith({}, () => undefined).form)).toThrowError(/found no rules.*applyRules\(path/);
    expect(() => validationOf(new FormControl() as never)).toThrowError(/use bindRules/);
    expect(() =>
      ruled({ a: '' }, needsA, (path) => {
        applyRules(path, needsA);
      }),
    ).toThrowError(/Join their rules/);
  });

  it("does not read the model, which may need a component's inputs", () => {
    const source = jasmine.createSpy().and.returnValue({ a: '' });
    const validation = TestBed.runInInjectionContext(() =>
      validationOf(
        ng.form(linkedSignal<{ a: string }>(source), (path) => {
          applyRules(path, needsA);
        }),
      ),
    );
    expect(source).not.toHaveBeenCalled();
    expect(validation.isValid()).toBeFalse();
  });

  it("undoes and refuses a rule's change to a field's own list", () => {
    spyOn(console, 'warn');
    const { form } = ruled(
      { tags: ['b', 'a'] },
      r.rules({ tags: r.check('sorts', (tags: string[]) => !!tags.sort()) }),
    );
    expect([form().valid(), form.tags().value()]).toEqual([false, ['b', 'a']]);
  });

  it('takes the rules off when it is destroyed', async () => {
    const { form, validation } = ruled({ a: '' }, needsA);
    expect(form().valid()).toBeFalse();
    validation.destroy();
    expect([form().valid(), form.a().required(), validation.results()]).toEqual([true, false, []]);
    await expectAsync(validation.submit(fail)).toBeRejectedWithError(/destroyed/);
  });

  it('refuses to submit a form whose owner was destroyed before the first call', async () => {
    const { form, owner } = formWith({ a: 'x' }, (path) => {
      applyRules(path, needsA);
    });
    owner.destroy();
    await expectAsync(validationOf(form).submit(fail)).toBeRejectedWithError(/destroyed/);
  });

  describe('submit', () => {
    it('touches every field, and counts as submitted until a reset', async () => {
      const { form, validation } = ruled({ a: '', other: { b: '' } }, needsA);
      expect(await validation.submit(fail)).toEqual(INVALID);
      expect([form.a().touched(), form.other.b().touched(), validation.submitted()]).toEqual([true, true, true]);
      form().reset();
      expect(validation.submitted()).toBeFalse();
    });

    it('takes up text that a debounce holds back', async () => {
      const { form, validation } = ruled({ a: 'x' }, needsA, (path) => {
        ng.debounce(path.a, 60_000);
      });
      form.a().controlValue.set('');
      expect(await validation.submit(fail)).toEqual(INVALID);
    });

    it('checks afresh what has changed in place, or outside any signal', async () => {
      let isOpen = true;
      const rule = r.rules({ rows: r.each(needsA), b: r.check('open', () => isOpen) });
      const { model, validation } = ruled({ rows: [{ a: 'x' }], b: '' }, rule);
      expect(validation.isValid()).toBeTrue();
      isOpen = false;
      model().rows[0].a = '';
      model().rows.push({ a: '' });
      expect(await validation.submit(fail)).toEqual(INVALID);
      expect(listed(validation.errors())).toEqual(['rows.0.a:required', 'rows.1.a:required', 'b:open']);
    });

    it("is blocked by Angular's own validators", async () => {
      const { validation } = ruled({ a: 'x', b: '' }, needsA, (path) => {
        ng.required(path.b);
      });
      expect(await validation.submit(fail)).toEqual(INVALID);
    });
  });

  describe('in a form that is locked', () => {
    for (const lock of [ng.disabled, ng.readonly] as (typeof ng.readonly)[]) {
      it(`checks a form that is ${lock.name} as a whole, but for its own hidden and disabled fields`, async () => {
        const isLocked = signal(true);
        const { form, validation } = ruled({ a: '', b: '', c: '' }, r.eachValue(r.required()), (path) => {
          lock(path, () => isLocked());
          ng.disabled(path.b);
          ng.hidden(path.c, () => true);
        });
        expect([await validation.submit(fail), listed(validation.errors())]).toEqual([INVALID, ['a:required']]);
        isLocked.set(false);
        expect([validation.submitted(), form.a().touched()]).toEqual([true, true]);
      });

      it(`checks a field that is ${lock.name} while the form submits`, async () => {
        const made = ruled({ a: '', b: '', c: '' }, r.rules({ a: r.required(), c: r.required() }), (path) => {
          for (const field of [path.a, path.b]) lock(field, (): boolean => made.validation.submitting());
          lock(path.c);
          ng.required(path.b);
        });
        const statuses = [];
        for (const [a, b] of [
          ['', 'x'],
          ['x', ''],
          ['x', 'x'],
        ]) {
          made.model.set({ a, b, c: '' });
          statuses.push((await made.validation.submit(() => undefined)).status);
        }
        expect(statuses).toEqual(['invalid', 'invalid', 'submitted']);
      });
    }

    it('checks the rules of a part too, unless that is disabled by itself', async () => {
      const isOff = signal(false);
      const { validation } = ruled({ part: { a: '' } }, [], (path) => {
        ng.disabled(path);
        ng.disabled(path.part, () => isOff());
        applyRules(path.part, needsA);
      });
      expect(await validation.submit(fail)).toEqual(INVALID);
      isOff.set(true);
      expect((await validation.submit(() => undefined)).status).toBe('submitted');
    });
  });

  describe("with a server's errors", () => {
    it('keeps each on its field until that changes, and has it follow its row', async () => {
      const { form, validation } = ruled({ rows: [{ a: 'x' }, { a: 'y' }] }, r.rules({ rows: r.each(needsA) }));
      expect(await validation.submit(refuse({ 'rows[0].a': ['Sold out.'] }))).toEqual({ status: 'rejected' });
      form.rows().value.update(([x, y]) => [y, x]);
      expect([kinds(form.rows[0].a), form.rows[1].a().errors()[0].message]).toEqual([[], 'Sold out.']);
      form.rows[1].a().value.set('z');
      expect(form().valid()).toBeTrue();
    });

    it('lands one inside a value with no rules, blocks nothing for one with no field, and drops all at a reset', () => {
      const { form, validation } = ruled({ a: 'x', address: { zip: '1' } }, needsA);
      validation.setServerErrors({ errors: { 'address.zip': ['Unknown.'], other: ['No field.'] } });
      expect([form.address.zip().errors()[0].message, kinds(form), validation.results().length]).toEqual([
        'Unknown.',
        [],
        2,
      ]);
      form().reset();
      expect([validation.results(), form().valid()]).toEqual([[], true]);
    });

    it('takes a reader', async () => {
      const serverErrors = () => [{ path: 'a', message: 'No.' }];
      const { form, validation } = ruled({ a: 'x' }, needsA, undefined, { serverErrors });
      await validation.submit(() => throwError(() => new HttpErrorResponse({ status: 400, error: { odd: 1 } })));
      expect(form.a().errors()[0].message).toBe('No.');
    });
  });

  describe('check', () => {
    it('touches and judges only the given fields or paths', async () => {
      const value = { one: { a: 'x' }, two: { a: '' }, plain: { b: '' } };
      const { form, validation } = ruled(value, r.rules({ one: needsA, two: needsA }));
      expect([await validation.check(form.one, form.plain.b), form.two.a().touched()]).toEqual([true, false]);
      expect([await validation.check('two.a'), form.two.a().touched(), validation.submitted()]).toEqual([
        false,
        true,
        false,
      ]);
    });

    it('judges a path whose value is undefined, and so has no field', async () => {
      const { validation } = ruled<{ a?: string }>({ a: undefined }, needsA);
      expect(await validation.check('a')).toBeFalse();
    });

    it("refuses another form's field", async () => {
      const [{ validation }, other] = [ruled({ a: '' }, needsA), ruled({ a: '' }, needsA)];
      await expectAsync(validation.check(other.form.a)).toBeRejectedWithError(/not in this form/);
    });
  });
});
