import { HttpErrorResponse } from '@angular/common/http';
import fc from 'fast-check';
import { bindRules } from 'ngx-rulebook';
import { RuleViolationError, check, each, max, rules, toProblemDetails, validate } from 'ngx-rulebook/core';
import { throwError } from 'rxjs';
import { errorKeys, fb, listed } from '../spec-support/forms';

function order() {
  const form = fb.group({
    name: 'a',
    'a/b~ c': '',
    place: fb.control({ zip: '1' }),
    lines: fb.array([fb.group({ unitQty: 1 }), fb.group({ unitQty: 9 })]),
  });
  const validation = bindRules(form, []);
  const refuse = (error: unknown, status = 422) =>
    validation.submit(() => throwError(() => new HttpErrorResponse({ status, error })));
  return { ...form.controls, form, validation, refuse, qty: form.controls.lines.at(1).controls.unitQty };
}

const report = validate(
  rules({ lines: each(rules({ unitQty: max(5, { message: 'Too many.' }) })) }),
  order().form.value,
);

describe('server errors', () => {
  const bodies = {
    'a report': JSON.parse(JSON.stringify(report)) as unknown,
    'problem details': toProblemDetails(report),
    'problem details as text': JSON.stringify(toProblemDetails(report)),
    'a plain JSON pointer': { errors: [{ pointer: '/lines/1/unitQty', detail: 'Too many.' }] },
    'ASP.NET': { errors: { 'Lines[1].UnitQty': ['Too many.'] } },
    "ASP.NET's JSON reader": { errors: { '$.lines[1].unitQty': ['Too many.'] } },
    Spring: { errors: [{ objectName: 'order', field: 'lines[1].unitQty', defaultMessage: 'Too many.' }] },
    Laravel: { message: 'Invalid.', errors: { 'lines.1.unit_qty': ['Too many.'] } },
    Rails: { errors: { 'lines[1].unit_qty': ['Too many.'] } },
    'a Standard Schema': { issues: [{ message: 'Too many.', path: [{ key: 'lines' }, 1, 'unitQty'] }] },
    "Hono's standard validator": {
      success: false,
      data: {},
      error: [{ message: 'Too many.', path: ['lines', 1, 'unitQty'] }],
    },
    'Spring Boot 3.5.0 to 3.5.3': { errors: [{ cause: { field: 'lines[1].unitQty' }, defaultMessage: 'Too many.' }] },
  };
  for (const [format, body] of Object.entries(bodies)) {
    it(`reach their field from ${format}`, async () => {
      const { validation, refuse, qty } = order();
      expect(await refuse(body)).toEqual({ status: 'rejected' });
      expect(validation.errors().map(({ path, message }) => [path, message])).toEqual([
        [['lines', 1, 'unitQty'], 'Too many.'],
      ]);
      expect(qty.invalid).toBeTrue();
    });
  }

  it('come from a RuleViolationError, with their names and parameters', async () => {
    const { validation, qty } = order();
    expect(await validation.submit(() => Promise.reject(new RuleViolationError(report)))).toEqual({
      status: 'rejected',
    });
    expect(qty.errors).toEqual({ max: { max: 5, actual: 9, message: 'Too many.' } });
  });

  it('come from problem details that were thrown as they are', async () => {
    const thrown = Object.assign(new Error('Refused.'), toProblemDetails(report));
    expect(await order().validation.submit(() => Promise.reject(thrown))).toEqual({ status: 'rejected' });
  });

  it('reach a field whose name a pointer must escape, and a place inside an object value', () => {
    const { form, validation } = order();
    const never = check('never', () => false);
    validation.setServerErrors(
      toProblemDetails(validate(rules({ 'a/b~ c': never, place: rules({ zip: never }) }), {})),
    );
    expect([errorKeys(form.controls['a/b~ c']), errorKeys(form.controls.place)]).toEqual([['never'], ['never']]);
    expect(listed(validation.errors())).toEqual(['a/b~ c:never', 'place.zip:never']);
  });

  it('go to no field when a name fits two loosely', () => {
    const form = fb.group({ ab: '', a_b: '' });
    bindRules(form, []).setServerErrors({ errors: { AB: ['Which one?'], a_b: ['This one.'] } });
    expect([form.controls.ab.valid, form.controls.a_b.valid]).toEqual([true, false]);
  });

  it("survive revalidation and disabling, block the same submit, and clear when their field's value changes", async () => {
    const { form, name, qty, validation, refuse } = order();
    await refuse(bodies.Laravel);
    qty.updateValueAndValidity();
    form.disable();
    form.enable();
    expect([errorKeys(qty), await validation.submit(() => 1)]).toEqual([['server'], { status: 'invalid' }]);
    name.setValue('b');
    expect(errorKeys(qty)).toEqual(['server']);
    qty.setValue(2, { emitEvent: false });
    expect([form.valid, validation.results()]).toEqual([true, []]);
  });

  it('reach a field that the action disabled while it ran', async () => {
    const form = fb.group({ name: 'a' });
    await bindRules(form, []).submit(() => {
      form.controls.name.disable();
      form.controls.name.enable();
      return throwError(() => new HttpErrorResponse({ status: 409, error: { errors: { name: ['Taken.'] } } }));
    });
    expect(errorKeys(form.controls.name)).toEqual(['server']);
  });

  it('follow their row, and go with it', async () => {
    const { lines, validation, refuse } = order();
    await refuse({ errors: { 'lines.1': ['Sold out.'] } });
    lines.removeAt(0);
    expect(listed(validation.errors())).toEqual(['lines.0:server']);
    lines.removeAt(0);
    expect(validation.errors()).toEqual([]);
  });

  it('are dropped for a field that was edited before the server answered', async () => {
    const { name, validation } = order();
    await validation.submit(() => {
      name.setValue('edited');
      return throwError(() => new HttpErrorResponse({ status: 409, error: { errors: { name: ['Taken.'] } } }));
    });
    expect(name.errors).toBeNull();
  });

  it('do not stop the next submit when no control matches', async () => {
    const { form, validation, refuse } = order();
    await refuse(
      {
        errors: [
          { objectName: 'order', defaultMessage: 'Closed.' },
          { field: 'coupon', defaultMessage: 'Spent.' },
        ],
      },
      400,
    );
    expect([listed(validation.errors()), form.valid, validation.isValid()]).toEqual([
      [':server', 'coupon:server'],
      true,
      true,
    ]);
    expect([(await validation.submit(() => 1)).status, validation.errors()]).toEqual(['submitted', []]);
  });

  it('do not stop the next submit when the server could not check a field', async () => {
    const { name, validation, refuse } = order();
    const broken = check('free', () => {
      throw new Error('The database is down.');
    });
    await refuse(toProblemDetails(validate(rules({ name: broken }), {})));
    expect(name.getError('free')).toEqual(jasmine.objectContaining({ reason: 'unchecked' }));
    expect((await validation.submit(() => 1)).status).toBe('submitted');
  });

  it('are replaced by the next ones, and cleared by null', () => {
    const { validation } = order();
    validation.setServerErrors(bodies.Rails);
    validation.setServerErrors(new HttpErrorResponse({ status: 400, error: { issues: [{ message: 'Closed.' }] } }));
    expect(listed(validation.errors())).toEqual([':server']);
    validation.setServerErrors(null);
    expect(validation.errors()).toEqual([]);
  });

  it('keep a pointer with a stray percent sign', () => {
    const { validation } = order();
    validation.setServerErrors({ errors: [{ pointer: '#/100%', detail: 'Too much.' }] });
    expect(listed(validation.errors())).toEqual(['100%:server']);
  });

  it('keep their places beside an entry with no pointer, which blocks nothing', async () => {
    const { name, validation, refuse } = order();
    await refuse({ errors: [{ detail: 'The shop is closed.' }, { pointer: '#/name', detail: 'Taken.' }] });
    expect(name.errors).toEqual({ server: { message: 'Taken.' } });
    name.setValue('b');
    expect(validation.errors().map(({ path, message }) => [path, message])).toEqual([[[], 'The shop is closed.']]);
    expect(validation.isValid()).toBeTrue();
  });

  it('mark a field in general words when the server gave it no message', async () => {
    const { name, qty, refuse } = order();
    await refuse({
      errors: [
        { field: 'name', defaultMessage: null, code: 'taken' },
        { field: 'lines[1].unitQty', defaultMessage: 'Too many.' },
      ],
    });
    expect([name.errors, qty.errors]).toEqual([
      { server: { message: 'This value is not valid.' } },
      { server: { message: 'Too many.' } },
    ]);
  });

  it('never swallow an unknown body, or another status', async () => {
    spyOn(console, 'warn');
    const unknown = [
      null,
      '<html>',
      '7',
      { message: 'No.' },
      { errors: [] },
      { errors: [{ code: 7, message: 'No.' }] },
      { errors: ['No.'] },
      { errors: { other: [7] } },
      { issues: [{ message: 'No.', path: [null] }] },
    ];
    const errors = [
      ...unknown.map((error) => new HttpErrorResponse({ status: 422, error })),
      new HttpErrorResponse({ status: 500, error: bodies.Rails }),
      new Error('Offline.'),
    ];
    const { validation } = order();
    for (const error of errors)
      await expectAsync(validation.submit(() => throwError(() => error))).toBeRejectedWith(error);
    expect(() => {
      validation.setServerErrors({ message: 'No.' });
    }).toThrowError(/no field errors of a known shape/);
  });

  it('list every message, whatever its path', () => {
    const piece = fc.oneof(
      fc.string(),
      fc.constantFrom('lines', '1', '.', '[', ']', '/', '#', '$', '~', '%', '__proto__', 'length'),
    );
    const path = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''));
    const { validation } = order();
    fc.assert(
      fc.property(path, (text) => {
        for (const errors of [{ [text]: ['No.'] }, [{ pointer: text, detail: 'No.' }]]) {
          validation.setServerErrors({ errors });
          expect(validation.errors().map(({ message }) => message)).toEqual(['No.']);
        }
      }),
      { seed: 7, numRuns: 500 },
    );
  });
});
