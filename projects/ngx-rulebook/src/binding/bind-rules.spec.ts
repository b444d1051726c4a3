import { EnvironmentInjector, Injector, createEnvironmentInjector, runInInjectionContext, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, FormRecord, UntypedFormGroup, Validators } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import {
  Severity,
  check,
  convert,
  each,
  firstFailure,
  fromSchema,
  lookup,
  max,
  min,
  minLength,
  required,
  rules,
  sameAs,
  tiers,
  toNumber,
  unique,
  when,
} from 'ngx-rulebook/core';
import { z } from 'zod';
import { errorKeys, fb, listed, nativeEmail, nativeRequired, runLog, statusesOf } from '../spec-support/forms';

interface Line {
  sku: string;
  qty: number;
}

const line = (sku = 'a', qty = 1) => fb.group({ sku, qty });
const lineRules = rules<Line>({ sku: required(), qty: min(1) });

describe('bindRules', () => {
  describe('across fields', () => {
    function passwords() {
      const form = fb.group({ password: 'secret', confirm: 'secret' });
      const validation = bindRules(form, rules<typeof form.value>({ confirm: [minLength(8), sameAs('password')] }));
      return { form, validation, ...form.controls };
    }

    it('fails the confirmation when only the password is edited, and keeps its other errors', () => {
      const { password, confirm } = passwords();
      password.setValue('other');
      expect(errorKeys(confirm)).toEqual(['minlength', 'sameAs']);
      password.setValue('secret', { emitEvent: false });
      expect(errorKeys(confirm)).toEqual(['minlength']);
    });

    it('emits no extra valueChanges and marks nothing', () => {
      const { form, password, confirm } = passwords();
      const changes: string[] = [];
      confirm.valueChanges.subscribe(() => changes.push('confirm'));
      form.valueChanges.subscribe(() => changes.push('form'));
      password.setValue('other');
      expect([changes, confirm.touched, confirm.dirty]).toEqual([['form'], false, false]);
    });

    it("announces a sibling's status, and never a half-updated form's", () => {
      const form = fb.group({ isCompany: false, vatId: '', name: '' });
      bindRules(
        form,
        rules<typeof form.value>({
          vatId: when((_, { parent }) => parent.isCompany, required()),
          name: when((_, { parent }) => !parent.isCompany, required()),
        }),
      );
      const [ofForm, ofVatId] = [statusesOf(form), statusesOf(form.controls.vatId)];
      form.controls.isCompany.setValue(true);
      expect([new Set(ofForm), ofVatId]).toEqual([new Set(['INVALID']), ['INVALID']]);
    });

    it("has a control's errors right by the time of its own valueChanges", () => {
      const { form, confirm } = passwords();
      const seen: string[][] = [];
      confirm.valueChanges.subscribe(() => seen.push(errorKeys(confirm)));
      form.patchValue({ password: 'long enough', confirm: 'long enough' });
      expect(seen).toEqual([[]]);
    });

    it('settles two fields that need each other, with a bounded number of runs', () => {
      const { counted, take } = runLog();
      const form = fb.group({ amount: '', description: '' });
      type Entry = typeof form.value;
      const validation = bindRules(
        form,
        rules<Entry>({
          amount: counted('amount', (amount, { parent }) => !parent.description || !!amount),
          description: counted('description', (text, { parent }) => !parent.amount || !!text),
        }),
      );
      take();
      form.controls.amount.setValue('5');
      expect([take(), listed(validation.results())]).toEqual([['amount', 'description'], ['description:description']]);
      form.controls.description.setValue('Rent');
      expect([take(), form.valid]).toEqual([['amount', 'description'], true]);
    });

    it("puts a group's failure at the field named by at, and else on the group", () => {
      const form = fb.group({ from: 5, to: 1 });
      const inOrder = ({ from, to }: { from: number; to: number }) => from <= to;
      bindRules(form, [check('atField', inOrder, { at: 'to' }), check('atGroup', inOrder)]);
      expect([errorKeys(form.controls.to), errorKeys(form)]).toEqual([['atField'], ['atGroup']]);
      form.controls.from.setValue(0);
      expect(form.valid).toBeTrue();
    });

    it("holds back a tier across fields, and lets an output reach a later field's rule", () => {
      const form = fb.group({ sku: '', qty: 9 });
      const stock = new Map([['a', 5]]);
      const validation = bindRules(
        form,
        tiers([
          rules<Line>({ sku: firstFailure([required(), lookup('stock', (sku) => stock.get(sku))]) }),
          rules<Line>({ qty: max(({ outputs }) => outputs['stock'] as number) }),
        ]),
      );
      expect(listed(validation.results())).toEqual(['sku:required']);
      form.controls.sku.setValue('a');
      expect(listed(validation.results())).toEqual(['qty:max']);
    });

    it('gives a rule one identity for each row, and refuses changes to the form', () => {
      const form = fb.group({ lines: fb.array([line('a'), line('b')]) });
      const isLast = check('last', (row: Line, { parent }: { parent: readonly Line[] }) => parent.indexOf(row) === 1);
      const sorts = check('sorts', (rows: Line[]) => !!rows.reverse());
      const validation = bindRules(form, rules<{ lines: Line[] }>({ lines: [each(isLast), sorts] }));
      expect(listed(validation.results())).toEqual(['lines.0:last', 'lines:sorts']);
      expect(String(validation.results()[1].cause)).toContain('must not change its value');
    });
  });

  describe('rule runs', () => {
    it("runs only the edited field's rules and those that read it, in a form of 1,000 fields", () => {
      const { counted, take } = runLog();
      const names = Array.from({ length: 1000 }, (_, index) => `f${index}`);
      const form = new FormRecord(Object.fromEntries(names.map((name) => [name, fb.control('')])));
      type Fields = Record<string, string>;
      bindRules(
        form,
        rules<Fields>(
          {
            ...Object.fromEntries(names.map((name) => [name, counted<string, Fields>(name)])),
            f900: [counted('own'), counted('reader', (_, { parent }) => parent['f7'] !== 'x')],
          },
          [counted('whole', (all) => all['f7'] !== 'y'), counted('other', (all) => all['f8'] !== 'y')],
        ),
      );
      expect(take().length).toBe(1003);
      form.controls['f7'].setValue('x');
      expect(take()).toEqual(['f7', 'reader', 'whole']);
      form.controls['f9'].setValue('x');
      expect(take()).toEqual(['f9']);
      form.addControl('extra', fb.control(''));
      form.updateValueAndValidity();
      expect(take()).toEqual([]);
    });

    it('runs no rule of a row that has only moved, unless it read its path', () => {
      const { counted, take } = runLog();
      const rows = fb.array(['a', 'b']);
      const validation = bindRules(
        rows,
        each([counted('plain', () => false), counted('path', (_, { path }) => !!path)]),
      );
      take();
      rows.removeAt(0);
      expect([take(), listed(validation.results())]).toEqual([['path'], ['0:plain']]);
    });

    it('follows the keys of a record', () => {
      const form = new FormRecord({ a: fb.control(1) });
      bindRules(form, [
        check('two', (all: object) => Object.keys(all).length === 2),
        check('b', (all: object) => 'b' in all),
      ]);
      expect(errorKeys(form)).toEqual(['two', 'b']);
      form.addControl('b', fb.control(2));
      expect(form.errors).toBeNull();
    });
  });

  describe('signals', () => {
    function overLimit(injector?: Injector) {
      const limit = signal(10);
      const form = fb.group({ total: 8, note: '' });
      bindRules(form, rules<{ total: number }>({ total: max(() => limit()) }), { injector });
      return { limit, form };
    }

    it('runs a rule again whenever a signal that it read changes', () => {
      const { limit, form } = overLimit(TestBed.inject(Injector));
      const statuses = statusesOf(form);
      for (const value of [5, 20]) {
        limit.set(value);
        TestBed.tick();
      }
      expect(statuses).toEqual(['INVALID', 'VALID']);
    });

    it('notices a changed signal at the next edit when it has no injector', () => {
      const { limit, form } = overLimit();
      limit.set(5);
      form.controls.note.setValue('Any field will do.');
      expect(errorKeys(form.controls.total)).toEqual(['max']);
    });

    it('lets a rule write to a signal', () => {
      const last = signal('');
      const control = fb.control('a');
      bindRules(
        control,
        check('notes', (value: string) => {
          last.set(value);
          return true;
        }),
      );
      expect([last(), control.valid]).toEqual(['a', true]);
    });
  });

  describe('structure', () => {
    function order() {
      const form = fb.group({ lines: fb.array([line('a'), line('b', 0)]) });
      const validation = bindRules(form, rules<{ lines: Line[] }>({ lines: [unique('sku'), each(lineRules)] }));
      return { form, validation, lines: form.controls.lines };
    }

    it('lists a field in a group in an array once, with its whole path', () => {
      const { validation, lines } = order();
      expect(validation.results().map(({ path }) => path)).toEqual([['lines', 1, 'qty']]);
      expect([errorKeys(lines.at(1).controls.qty), lines.errors, lines.status]).toEqual([['min'], null, 'INVALID']);
    });

    it('gives rules to rows that are added, moved and replaced', () => {
      const { validation, lines } = order();
      lines.push(line('a'));
      expect(listed(validation.results())).toEqual(['lines.2.sku:unique', 'lines.1.qty:min']);
      const moved = lines.at(1);
      lines.removeAt(1);
      lines.insert(0, moved, { emitEvent: false });
      lines.setControl(2, line(''));
      expect(listed(validation.results())).toEqual(['lines.0.qty:min', 'lines.2.sku:required']);
    });

    it('takes its rules off a row that is removed', () => {
      const { form, lines } = order();
      const removed = lines.at(1);
      lines.removeAt(1);
      removed.controls.sku.setValue('');
      expect([form.valid, removed.valid, removed.controls.sku.hasValidator(nativeRequired)]).toEqual([
        true,
        true,
        false,
      ]);
    });

    it('enforces the rule of a field that has no control, on the control above', () => {
      const form = new UntypedFormGroup({ address: fb.group({ street: 'High Street' }) });
      const validation = bindRules(form, rules({ address: rules({ city: required() }) }));
      expect([listed(validation.results()), errorKeys(form.get('address'))]).toEqual([
        ['address.city:required'],
        ['required'],
      ]);
    });

    it('follows a control that comes and goes in a wide form', () => {
      const names = Array.from({ length: 40 }, (_, index) => `f${index}`);
      const form = new FormRecord(Object.fromEntries(names.slice(0, -1).map((name) => [name, fb.control('a')])));
      const validation = bindRules(form, rules(Object.fromEntries(names.map((name) => [name, required()]))));
      expect(listed(validation.results())).toEqual(['f39:required']);
      form.addControl('f39', fb.control('a'));
      expect(validation.results()).toEqual([]);
      form.removeControl('f3');
      expect(listed(validation.results())).toEqual(['f3:required']);
    });

    it('checks inside a control whose value is an object, also when it is changed in place', () => {
      const value = { sku: '', qty: 1 };
      const form = fb.group({ line: fb.control(value), note: '' });
      const validation = bindRules(
        form,
        rules<{ line: Line; note: string }>({
          line: lineRules,
          note: check('reads', (_, { parent }) => parent.line.sku !== 'b'),
        }),
      );
      expect(errorKeys(form.controls.line)).toEqual(['required']);
      value.sku = 'b';
      form.controls.line.setValue(value);
      expect(listed(validation.results())).toEqual(['note:reads']);
    });

    it('takes values that contain themselves, sets, bigints, and getters that throw', () => {
      const value: Record<string, unknown> = { tags: new Set<string>(), big: 1n };
      value['self'] = value;
      const control = fb.control(value);
      bindRules(control, rules({ tags: required() }));
      (value['tags'] as Set<string>).add('new');
      control.updateValueAndValidity();
      expect(control.valid).toBeTrue();
      control.setValue({
        get tags() {
          throw new Error('No access.');
        },
      });
      expect(control.getError('required')).toEqual(jasmine.objectContaining({ reason: 'unchecked' }));
    });

    it('updates the form that holds the bound one', () => {
      const form = fb.group({ line: line('') });
      const validation = bindRules(form.controls.line, lineRules);
      expect(form.valid).toBeFalse();
      validation.destroy();
      expect(form.valid).toBeTrue();
    });

    it('runs only the tagged rules when given tags', () => {
      const tree = rules<Line>({ sku: required({ tags: ['draft'] }), qty: min(1) });
      expect(listed(bindRules(line('', 0), tree, { tags: ['draft'] }).results())).toEqual(['sku:required']);
    });
  });

  describe('disabled controls', () => {
    it('skips their own rules, from a schema too', () => {
      for (const tree of [lineRules, fromSchema(z.object({ sku: z.string().min(1) }))]) {
        const form = line('');
        const validation = bindRules(form, tree);
        form.controls.sku.disable();
        expect(validation.isValid()).toBeTrue();
        form.controls.sku.enable();
        expect([validation.isValid(), form.controls.sku.valid]).toEqual([false, false]);
      }
    });

    it('shows their raw values to a rule on the whole form, which blocks even if all are disabled', () => {
      const form = fb.group({ a: 50, b: 40 });
      const validation = bindRules(
        form,
        check('sum', ({ a, b }: { a: number; b: number }) => a + b === 100, { at: 'b' }),
      );
      form.controls.b.disable();
      expect(errorKeys(form)).toEqual(['sum']);
      form.controls.a.disable();
      expect([form.disabled, validation.isValid()]).toEqual([true, false]);
      form.controls.b.setValue(50);
      expect(validation.isValid()).toBeTrue();
    });

    it('follows a whole form that is disabled and enabled without events', () => {
      const form = line('');
      const validation = bindRules(form, lineRules);
      form.disable({ emitEvent: false });
      expect([validation.results(), form.status]).toEqual([[], 'DISABLED']);
      form.enable({ emitEvent: false });
      expect([listed(validation.results()), form.status]).toEqual([['sku:required'], 'INVALID']);
    });
  });

  describe("beside a control's own validators", () => {
    it('adds to them, and on destroy removes only what it added', () => {
      const form = new FormGroup({
        sku: new FormControl('', nativeRequired),
        qty: new FormControl(0, Validators.max(-1)),
      });
      const validation = bindRules(form, lineRules);
      expect(errorKeys(form.controls.qty)).toEqual(['max', 'min']);
      validation.destroy();
      validation.destroy();
      expect([form.controls.sku.errors, errorKeys(form.controls.qty)]).toEqual([{ required: true }, ['max']]);
      expect(validation.results()).toEqual([]);
    });

    it('counts them in isValid', () => {
      const form = fb.group({ sku: ['a', nativeEmail], qty: 1 });
      const validation = bindRules(form, lineRules);
      expect(validation.isValid()).toBeFalse();
      form.controls.sku.setValue('a@example.com', { emitEvent: false });
      expect(validation.isValid()).toBeTrue();
    });

    it('survives setValidators', () => {
      const form = line('');
      bindRules(form, [lineRules, check('never', () => false)]);
      for (const control of [form.controls.sku, form]) {
        control.setValidators([]);
        control.updateValueAndValidity();
      }
      expect([errorKeys(form.controls.sku), errorKeys(form)]).toEqual([['required'], ['never']]);
    });

    it('shares a form with a second binding', () => {
      const form = line('', 0);
      const [first] = [bindRules(form, rules<Line>({ sku: required() })), bindRules(form, lineRules)];
      first.destroy();
      expect(form.controls.sku.errors).toEqual({ required: { message: 'This field is required.' } });
      expect(form.controls.sku.hasValidator(nativeRequired)).toBeTrue();
    });

    it("carries Angular's required for as long as a required rule is in force, and never an error of its own", () => {
      const form = fb.group({ first: 'a', second: '1' });
      const { first, second } = form.controls;
      bindRules(
        form,
        rules<typeof form.value>({
          first: when((value) => value !== '', firstFailure([minLength(3), required()])),
          second: convert(toNumber(), required()),
        }),
      );
      expect([first, second].map((control) => control.hasValidator(nativeRequired))).toEqual([true, true]);
      first.setValue('');
      expect([first.hasValidator(nativeRequired), first.errors, form.valid]).toEqual([false, null, true]);
    });
  });

  it("leaves no error of Angular's on a lone control that stops being required as it is emptied", async () => {
    const control = fb.control('a');
    bindRules(control, when(Boolean, required()));
    control.setValue('');
    expect(control.errors).toBeNull();
    control.setValue('a');
    control.setValue('', { emitEvent: false });
    await Promise.resolve();
    expect(control.errors).toBeNull();
  });

  describe('lifetime', () => {
    it('ends with its owner, so that 100 views over one form leave nothing behind', () => {
      const { counted, take } = runLog();
      const form = line();
      for (let view = 0; view < 100; view++) {
        const owner = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
        runInInjectionContext(owner.get(Injector), () =>
          bindRules(form, rules<Line>({ sku: [required(), counted('sku')] })),
        );
        take();
        form.controls.sku.setValue(`${view}`);
        expect(take()).toEqual(['sku']);
        owner.destroy();
      }
      expect([form.validator, form.controls.sku.validator]).toEqual([null, null]);
    });

    it('splits its results by severity', () => {
      const advice = [Severity.Warning, Severity.Information].map((severity) =>
        check(severity, () => false, { severity }),
      );
      const validation = bindRules(fb.control('a'), advice);
      expect([validation.results(), validation.errors(), validation.warnings()].map(listed)).toEqual([
        [':Warning', ':Information'],
        [],
        [':Warning'],
      ]);
      expect(validation.isValid()).toBeTrue();
    });

    it('says what it takes when its arguments are swapped', () => {
      expect(() => bindRules(lineRules as never, line() as never)).toThrowError(/takes a form, and then its rules/);
    });
  });
});
