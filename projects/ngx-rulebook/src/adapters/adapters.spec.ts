import { Injectable, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormArray, FormControl, FormGroup } from '@angular/forms';
import { ValidationContext, provideValidationContext, toAsyncValidator, toValidator, withRules } from 'ngx-rulebook';
import {
  IsTrue,
  Severity,
  all,
  check,
  checkAsync,
  fromPolicy,
  maxLength,
  minLength,
  pattern,
  required,
  rules,
  sameAs,
  unique,
} from 'ngx-rulebook/core';
import { NEVER, of } from 'rxjs';
import { errorKeys, nativeEmail, nativeRequired, runLog, statusesOf } from '../spec-support/forms';
import { elapse, fakeServer, settle, useFakeTime } from '../spec-support/time';

@Injectable({ providedIn: 'root' })
class Names {
  readonly taken = ['admin'];
}

const isFree = check('free', (name: string, { get }) => !get(Names).taken.includes(name));

describe('toValidator', () => {
  it('puts a failure under its name, with its parameters and message', () => {
    expect(new FormControl('ab', toValidator(minLength(3))).errors).toEqual({
      minlength: { requiredLength: 3, actualLength: 2, message: 'Enter at least 3 characters.' },
    });
  });

  it('keeps the first of two failures with one name', () => {
    const validator = toValidator([pattern(/\d/, { message: 'A digit.' }), pattern(/!/, { message: 'A mark.' })]);
    expect(new FormControl('a', validator).getError('pattern')).toEqual(
      jasmine.objectContaining({ message: 'A digit.' }),
    );
  });

  it('leaves a control with only a warning valid', () => {
    expect(new FormControl('abc', toValidator(maxLength(1, { severity: Severity.Warning }))).errors).toBeNull();
  });

  it("sits beside Angular's validators", () => {
    expect(errorKeys(new FormControl('a', [nativeEmail, toValidator(minLength(3))]))).toEqual(['email', 'minlength']);
  });

  it('checks groups and arrays by their raw value, and skips the rules of disabled controls', () => {
    const rows = new FormArray(
      [new FormControl('a'), new FormControl({ value: 'a', disabled: true })],
      toValidator(unique()),
    );
    const group = new FormGroup(
      { a: new FormControl(''), b: new FormControl('') },
      toValidator(rules({ a: required() })),
    );
    expect([errorKeys(rows), errorKeys(group)]).toEqual([['unique'], ['required']]);
    group.controls.a.disable();
    expect(group.errors).toBeNull();
  });

  it("gives a rule its control's parent, root and path", () => {
    let seen: unknown;
    const spy = check('spy', (_, { parent, root, path }) => !!(seen = { parent, root, path }));
    const confirm = new FormControl('', toValidator([sameAs('password'), spy]));
    new FormGroup({ logins: new FormArray([new FormGroup({ password: new FormControl('secret'), confirm })]) });
    confirm.setValue('secret');
    const parent = { password: 'secret', confirm: 'secret' };
    expect(confirm.errors).toBeNull();
    expect(seen).toEqual({ parent, root: { logins: [parent] }, path: ['logins', 0, 'confirm'] });
  });

  it('serves a class rule', () => {
    const validator = toValidator(fromPolicy((value) => new IsTrue('terms', 'Accept the terms.', value, true)));
    expect(new FormControl(false, validator).errors).toEqual({ terms: { message: 'Accept the terms.' } });
  });

  it('refuses an async rule, and says what to use', () => {
    expect(() => toValidator(all([checkAsync('free', () => true)]))).toThrowError(/withRules or toAsyncValidator/);
  });

  it('reaches services through the injection context, or a given injector', () => {
    const validators = [
      TestBed.runInInjectionContext(() => toValidator(isFree)),
      toValidator(isFree, { injector: TestBed.inject(Injector) }),
    ];
    for (const validator of validators) {
      expect([new FormControl('admin', validator).valid, new FormControl('other', validator).valid]).toEqual([
        false,
        true,
      ]);
    }
  });

  it('blocks, and logs what to change, when a rule has no injector', () => {
    const log = spyOn(console, 'error');
    expect(new FormControl('other', toValidator(isFree)).getError('free')).toEqual({
      reason: 'unchecked',
      message: 'This value could not be checked. Try again.',
    });
    expect(String(log.calls.mostRecent().args[0])).toContain('Pass { injector }');
  });
});

describe('withRules', () => {
  useFakeTime();

  function nameControl(options = {}) {
    const server = fakeServer<string>();
    const control = new FormControl('', withRules([required(), minLength(2), checkAsync('free', server.ask, options)]));
    return { ...server, control };
  }

  it('adds no async validator for sync rules', () => {
    expect(new FormControl('a', withRules([required()])).asyncValidator).toBeNull();
  });

  it("carries Angular's required where the rules always want a value, with the rule's own error", () => {
    const control = new FormControl('', withRules(all([[required()], minLength(2)])));
    const advised = new FormControl('', withRules(required({ severity: Severity.Warning })));
    expect([control, advised].map((each) => each.hasValidator(nativeRequired))).toEqual([true, false]);
    expect(control.errors).toEqual({ required: { message: 'This field is required.' } });
  });

  it('shows sync failures at once, and asks only about the last of five quick keys', async () => {
    const { control, asked } = nameControl();
    control.setValue('a');
    expect(errorKeys(control)).toEqual(['minlength']);
    for (const text of ['ab', 'abc', 'abcd', 'abcde']) {
      await elapse(100);
      control.setValue(text);
      expect(control.status).toBe('PENDING');
    }
    await elapse(250);
    expect(asked()).toEqual(['abcde']);
  });

  it('aborts the request for an old value, whose late answer changes nothing', async () => {
    const { control, requests } = nameControl();
    for (const text of ['old', 'new']) {
      control.setValue(text);
      await elapse(250);
    }
    await requests[1].answer(true);
    await requests[0].answer(false);
    expect(control.status).toBe('VALID');
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  });

  it('blocks when the request fails, unless told to warn', async () => {
    const [strict, lenient] = [nameControl(), nameControl({ onError: 'warn' })];
    for (const { control, requests } of [strict, lenient]) {
      control.setValue('name');
      await elapse(250);
      await requests[0].fail();
    }
    expect(strict.control.getError('free')).toEqual(jasmine.objectContaining({ reason: 'unchecked' }));
    expect(lenient.control.status).toBe('VALID');
  });

  it('delivers the final status of a check that began without an event, and only once', async () => {
    for (const emitEvent of [false, true]) {
      const { control, requests } = nameControl();
      control.setValue('name', { emitEvent });
      const statuses = statusesOf(control);
      await elapse(250);
      await requests[0].answer(false);
      expect(statuses).toEqual(['INVALID']);
    }
  });

  it('runs a sync rule once for an edit', async () => {
    const { counted, take } = runLog();
    const control = new FormControl('a', withRules([counted('cheap'), checkAsync('costly', () => of(true))]));
    await elapse(250);
    expect([take(), control.status]).toEqual([['cheap'], 'VALID']);
  });
});

describe('toAsyncValidator', () => {
  useFakeTime();

  it('blocks when a rule never answers', async () => {
    const control = new FormControl('a', null, toAsyncValidator(checkAsync('free', () => NEVER, { timeoutMs: 500 })));
    await elapse(250);
    await elapse(499);
    expect(control.status).toBe('PENDING');
    await elapse(1);
    expect(errorKeys(control)).toEqual(['free']);
  });

  it('reports sync failures without asking', async () => {
    const { ask, asked } = fakeServer();
    const control = new FormControl('', null, toAsyncValidator([checkAsync('free', ask), required()]));
    await settle();
    expect([errorKeys(control), asked()]).toEqual([['required'], []]);
  });

  it('keeps apart the controls that share it', async () => {
    const validator = toAsyncValidator(checkAsync('free', (name) => of(name !== 'admin')));
    const controls = ['admin', 'other'].map((name) => new FormControl(name, null, validator));
    await elapse(250);
    expect(controls.map(({ status }) => status)).toEqual(['INVALID', 'VALID']);
  });
});

describe('provideValidationContext', () => {
  it('gives each injector a context of its own, whose rules reach its services', () => {
    const parent = TestBed.inject(Injector);
    const [first, second] = [1, 2].map(() =>
      Injector.create({ providers: [provideValidationContext()], parent }).get(ValidationContext),
    );
    expect(first.addRule(isFree, 'admin').renderRules().isValid()).toBeFalse();
    expect(second.addRule(isFree, 'other').renderRules().isValid()).toBeTrue();
  });
});
