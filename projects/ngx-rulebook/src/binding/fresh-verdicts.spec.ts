import { Injector, effect, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { check, checkAsync, each, required, rules, when } from 'ngx-rulebook/core';
import { errorKeys, fb, listed, nativeEmail, nativeRequired, runLog, statusesOf } from '../spec-support/forms';
import { elapse, fakeServer, settle, useFakeTime } from '../spec-support/time';

const fileOf = (size: number) => new File(['x'.repeat(size)], 'scan.pdf');
const submitted = () => 'sent';

describe('a verdict', () => {
  useFakeTime();

  describe('on a list of files', () => {
    function upload() {
      const files = [fileOf(1)];
      const form = new FormGroup({ files: new FormControl(files, { nonNullable: true }) });
      const isSmall = (all: File[]) => all.every(({ size }) => size < 5);
      return { files, form, validation: bindRules(form, rules<{ files: File[] }>({ files: check('small', isSmall) })) };
    }

    it('follows an item that is replaced in place, when the same list is set again', () => {
      const { files, form } = upload();
      files[0] = fileOf(9);
      form.controls.files.setValue(files);
      expect(errorKeys(form.controls.files)).toEqual(['small']);
    });

    it('follows it on submit, even if the form never heard of it', async () => {
      const { files, validation } = upload();
      files[0] = fileOf(9);
      expect(await validation.submit(submitted)).toEqual({ status: 'invalid' });
    });
  });

  it("of the server's lasts until another file is picked, even one that looks the same", () => {
    const form = new FormGroup({ scan: new FormControl(fileOf(1)) });
    const validation = bindRules(form, []);
    validation.setServerErrors({ errors: { scan: ['That file is infected.'] } });
    form.controls.scan.setValue(form.controls.scan.value);
    expect(form.valid).toBeFalse();
    form.controls.scan.setValue(fileOf(1));
    expect(form.valid).toBeTrue();
  });

  it('is made afresh on submit, for a rule that reads a plain variable', async () => {
    let limit = 10;
    const validation = bindRules(
      fb.group({ qty: 5 }),
      rules<{ qty: number }>({ qty: check('limit', (qty) => qty <= limit) }),
    );
    limit = 1;
    expect([await validation.submit(submitted), listed(validation.errors())]).toEqual([
      { status: 'invalid' },
      ['qty:limit'],
    ]);
    limit = 10;
    expect((await validation.submit(submitted)).status).toBe('submitted');
  });

  it('of an async rule is asked for again when its object changes, and not for an equal one', async () => {
    const server = fakeServer();
    const place = { city: 'Ulm', since: new Date(0) };
    const control = new FormControl(place, { nonNullable: true });
    bindRules(control, checkAsync('served', server.ask));
    await elapse(250);
    await server.requests[0].answer(true);
    control.setValue({ city: 'Ulm', since: new Date(0) });
    expect(control.status).toBe('VALID');
    control.value.since.setTime(1);
    control.setValue(control.value);
    await elapse(250);
    expect(server.requests.length).toBe(2);
  });

  for (const hasInjector of [true, false]) {
    describe(`of a rule that writes a signal, ${hasInjector ? 'with' : 'without'} an injector,`, () => {
      const options = () => ({ injector: hasInjector ? TestBed.inject(Injector) : undefined });

      it('comes from one request, although the rule passes whatever throws', async () => {
        const server = fakeServer();
        const loading = signal(false);
        const isFree = checkAsync('free', async (name, context) => {
          try {
            loading.set(true);
            return await server.ask(name, context);
          } catch {
            return true;
          }
        });
        const result = bindRules(fb.control('taken'), isFree, options()).submit(submitted);
        await settle();
        await settle();
        await server.requests[0].answer(false);
        expect([await result, server.asked(), loading()]).toEqual([{ status: 'invalid' }, ['taken'], true]);
      });

      it('is given by a sync rule too, and starts no loop when the rule counts its own runs', async () => {
        const runs = signal(0);
        const isLong = check('long', (text: string) => {
          runs.set(runs() + 1);
          return text.length > 2;
        });
        const control = fb.control('a');
        const validation = bindRules(control, isLong, options());
        expect(control.errors).toEqual({ long: { message: 'This value is not valid.' } });
        control.setValue('abc');
        TestBed.tick();
        await settle();
        expect([(await validation.submit(submitted)).status, runs() < 10]).toEqual(['submitted', true]);
      });
    });
  }

  it('is not followed by an effect that sets the form', () => {
    const limit = signal(1);
    const control = fb.control(0);
    bindRules(
      control,
      check('limit', (qty: number) => qty <= limit()),
    );
    const load = jasmine.createSpy().and.callFake(control.setValue.bind(control, 1));
    effect(load, { injector: TestBed.inject(Injector) });
    TestBed.tick();
    limit.set(2);
    TestBed.tick();
    expect(load).toHaveBeenCalledTimes(1);
  });

  describe("beside the application's own Validators.required", () => {
    const ways = {
      addValidators: (control: FormControl) => {
        control.addValidators(nativeRequired);
      },
      setValidators: (control: FormControl) => {
        control.setValidators([nativeRequired, nativeEmail]);
      },
    };
    for (const [name, add] of Object.entries(ways)) {
      it(`leaves that in place, when ${name} gave it while a rule required the field`, () => {
        const form = fb.group({ on: true, vat: '' });
        bindRules(form, rules<{ on: boolean; vat: string }>({ vat: when((_, { parent }) => parent.on, required()) }));
        add(form.controls.vat);
        form.controls.on.setValue(false);
        expect([form.controls.vat.hasValidator(nativeRequired), form.controls.vat.errors]).toEqual([
          true,
          { required: true },
        ]);
      });
    }
  });

  it('changes in each of 2,000 rows at one tick', () => {
    interface Trip {
      abroad: boolean;
      people: { passport: string }[];
    }
    const form = fb.group({
      abroad: false,
      people: fb.array(Array.from({ length: 2000 }, () => fb.group({ passport: '' }))),
    });
    const passport = when((_, { root }) => (root as Trip).abroad, required());
    const validation = bindRules(form, rules<Trip>({ people: each(rules({ passport })) }));
    form.controls.abroad.setValue(true);
    expect([validation.errors().length, form.controls.people.controls.every(({ invalid }) => invalid)]).toEqual([
      2000,
      true,
    ]);
  });

  it('never reads the value of a control that has no rule', async () => {
    const reads = jasmine.createSpy();
    const bytes = () => new Proxy<object>({ length: 5e6 }, { get: reads, ownKeys: reads });
    const form = new FormGroup({ name: new FormControl('a'), blob: new FormControl<object | null>(null) });
    const validation = bindRules(form, rules({ name: required() }));
    form.controls.blob.setValue(bytes());
    await validation.submit(submitted);
    form.controls.blob.disable();
    form.controls.name.setValue('b');
    expect(reads).not.toHaveBeenCalled();
  });
});

describe('an operation on a whole group', () => {
  useFakeTime();

  function order() {
    const { counted, take } = runLog();
    const lines = fb.array(Array.from({ length: 50 }, (_, row) => fb.group({ sku: `A${row}` })));
    const form = fb.group({ lines });
    const validation = bindRules(
      form,
      rules<{ lines: { sku: string }[] }>({ lines: [each(rules({ sku: required() })), counted('total')] }),
    );
    take();
    return { form, lines, validation, take };
  }

  it("runs the list's own rule a few times, however many rows it sets", () => {
    const { form, take } = order();
    form.setValue({ lines: Array.from({ length: 50 }, (_, row) => ({ sku: `B${row}` })) });
    expect(take().length).toBeLessThanOrEqual(3);
  });

  it("tells each control's subscribers the right status the first time", () => {
    const { form, lines } = order();
    const statuses = statusesOf(lines.at(30).controls.sku);
    form.setValue({ lines: Array.from({ length: 50 }, () => ({ sku: '' })) });
    expect(statuses).toEqual(['INVALID']);
  });

  it('is settled before the binding is read, and by the next microtask, after onlySelf', async () => {
    const { form, lines, validation } = order();
    lines.at(0).controls.sku.setValue('', { onlySelf: true });
    expect(listed(validation.errors())).toEqual(['lines.0.sku:required']);
    lines.at(0).controls.sku.setValue('A0', { onlySelf: true });
    await settle();
    expect(form.status).toBe('VALID');
  });

  it('is noticed by a submit even if it gave no sign, as when an empty list is disabled with onlySelf', async () => {
    const form = fb.group({ name: 'Order', lines: fb.array<string>([]) });
    const validation = bindRules(form, rules<{ lines: string[] }>({ lines: required() }));
    form.controls.lines.disable({ onlySelf: true, emitEvent: false });
    expect(await validation.submit(submitted)).toEqual({ status: 'submitted', value: 'sent' });
  });
});
