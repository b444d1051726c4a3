import { type AbstractControl, FormArray, FormControl, FormGroup, type ValidatorFn, Validators } from '@angular/forms';
import { bindRules, fromValidator, withRules } from 'ngx-rulebook';
import { type Rule, Severity, each, not, rules, validate } from 'ngx-rulebook/core';
import { of } from 'rxjs';
import { errorKeys, fb, listed, nativeRequired } from '../spec-support/forms';

const failuresOf = (validator: ValidatorFn, value: unknown) => validate(fromValidator(validator), value).failures;
const names = (rule: Rule, value: unknown) => listed(validate(rule, value).failures);
const causeOf = (validator: unknown) => String(failuresOf(validator as ValidatorFn, 'x')[0].cause);

const repeatsPassword: ValidatorFn = ({ parent, value }) =>
  !parent || parent.get('password')?.value === value ? null : { mismatch: true };

describe('fromValidator', () => {
  it('fails under each key of the errors, with its parameters', () => {
    const failures = failuresOf(() => ({ short: { by: 2 }, plain: true }), 'x');
    expect(failures.map(({ name, params, message }) => [name, params, message])).toEqual([
      ['short', { by: 2 }, 'This value is not valid.'],
      ['plain', {}, 'This value is not valid.'],
    ]);
  });

  it('passes when there are no errors', () => {
    expect(failuresOf(() => null, 'x')).toEqual([]);
    expect(failuresOf(() => ({}), 'x')).toEqual([]);
  });

  it("has words for Angular's validators", () => {
    expect(failuresOf(Validators.minLength(3), 'ab')[0].message).toBe('Enter at least 3 characters.');
    expect(listed(failuresOf(Validators.minLength(2), ['a']))).toEqual([':minlength']);
  });

  it("keeps a validator's own message as finished text", () => {
    const failures = failuresOf(() => ({ a: 'Not {a}.', b: { message: 'Not {by}.', by: 1 } }), 'x');
    expect(failures.map(({ message }) => message)).toEqual(['Not {a}.', 'Not {by}.']);
  });

  it('takes the options of a rule', () => {
    const rule = fromValidator(Validators.max(5), { severity: Severity.Warning, message: 'Over {max}.' });
    expect(validate(rule, 6)).toEqual(jasmine.objectContaining({ isValid: true, failCount: 1 }));
    expect(validate(rule, 6).warnings[0].message).toBe('Over 5.');
    expect(
      validate(
        fromValidator(() => ({ a: true, b: true })),
        1,
        { maxFailures: 1 },
      ).failCount,
    ).toBe(1);
  });

  it('marks a control as required for Validators.required', () => {
    const form = fb.group({ name: 'Ada' });
    bindRules(form, rules({ name: fromValidator(nativeRequired) }));
    expect(form.controls.name.hasValidator(nativeRequired)).toBeTrue();
    expect(new FormControl('', withRules(fromValidator(nativeRequired))).hasValidator(nativeRequired)).toBeTrue();
  });

  it('gives the very value, even one that contains itself', () => {
    const option: Record<string, unknown> = { value: 1, disabled: true };
    option['self'] = option;
    const isOption: ValidatorFn = (control) =>
      control.value === option && control.getRawValue() === option && control.enabled ? null : { unknown: true };
    expect(failuresOf(isOption, option)).toEqual([]);
    expect(listed(failuresOf(isOption, new Date()))).toEqual([':unknown']);
  });

  it('gives a group for an object and an array for a list', () => {
    const firstIsFilled: ValidatorFn = (group) => {
      const tags = group instanceof FormGroup ? group.get('tags') : null;
      return tags instanceof FormArray && tags.length && !tags.at(0).value && tags.at(0).root === group
        ? { blank: true }
        : null;
    };
    expect(listed(failuresOf(firstIsFilled, { tags: [''] }))).toEqual([':blank']);
    expect(failuresOf(firstIsFilled, { tags: ['a'] })).toEqual([]);
  });

  it('runs again in a form when a sibling that it read has changed', () => {
    const form = fb.group({ password: 'a', repeat: 'a' });
    bindRules(form, rules({ repeat: fromValidator(repeatsPassword) }));
    expect(form.valid).toBeTrue();
    form.controls.password.setValue('b');
    expect(errorKeys(form.controls.repeat)).toEqual(['mismatch']);
  });

  it('reaches the rows and the form above its value', () => {
    const withinLimit: ValidatorFn = (control) => {
      const rows = control.parent?.parent as FormArray;
      const isOver = control.value > control.root.get('limit')?.value;
      return isOver && rows.controls.includes(control.parent as AbstractControl) ? { over: true } : null;
    };
    const rule = rules({ lines: each(rules({ qty: fromValidator(withinLimit) })) });
    expect(names(rule, { limit: 2, lines: [{ qty: 1 }, { qty: 3 }] })).toEqual(['lines.1.qty:over']);
  });

  it('blocks, and says why, when the validator needs a parent and there is none', () => {
    expect(causeOf(repeatsPassword)).toContain("reads its control's parent");
    expect(causeOf(({ root }: AbstractControl) => (root.get('other') ? { a: true } : null))).toContain('parent');
    expect(validate(not(fromValidator(repeatsPassword)), 'x').isValid).toBeFalse();
  });

  it("reads the real parent's value under withRules, once the control has one", () => {
    const repeat = new FormControl('a', withRules(fromValidator(repeatsPassword)));
    expect(repeat.invalid).toBeTrue();
    const form = new FormGroup({ password: new FormControl('b'), repeat });
    repeat.setValue('c');
    expect(errorKeys(repeat)).toEqual(['mismatch']);
    repeat.setValue('b');
    expect(form.valid).toBeTrue();
  });

  it('fails where the validator sets errors, unless that control is disabled', () => {
    const blameRepeat: ValidatorFn = (group) => {
      group.get('repeat')?.setErrors({ mismatch: true });
      return null;
    };
    const form = fb.group({ password: 'a', repeat: 'b' });
    bindRules(form, fromValidator(blameRepeat));
    expect(errorKeys(form.controls.repeat)).toEqual(['mismatch']);
    form.controls.repeat.disable();
    expect(form.valid).toBeTrue();

    const blameSibling: ValidatorFn = ({ parent }) => blameRepeat(parent as AbstractControl);
    expect(names(rules({ password: fromValidator(blameSibling) }), form.getRawValue())).toEqual(['password:mismatch']);
  });

  it('does not let a validator wait for an edit', () => {
    expect(listed(failuresOf((c) => (c.pristine || c.untouched ? null : { bad: true }), 'x'))).toEqual([':bad']);
  });

  it('refuses what is not a sync validator', () => {
    expect(() => fromValidator([] as never)).toThrowError(/takes a validator function/);
    expect(causeOf(() => Promise.resolve(null))).toContain('async validator');
    expect(causeOf(() => of(null))).toContain('async validator');
    expect(causeOf(() => () => null)).toContain('Call its factory');
  });
});
