import fc from 'fast-check';
import * as readers from 'ngx-rulebook/backends';
import { required, rules, toProblemDetails, validate } from 'ngx-rulebook/core';
import * as v from 'valibot';
import { z } from 'zod';
import { errorsOfRejection, readErrors } from '../src/server/read-errors';

type Name = keyof typeof readers;
/** A body, and each of its errors as `path/to/field: message`. */
type Sample = [body: unknown, errors: string[]];

const GENERIC = 'This value is not valid.';
const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
const fromNest = (message: unknown) => ({ statusCode: 400, error: 'Bad Request', message });
const fromFastify = (message: string) => ({ statusCode: 400, code: 'FST_ERR_VALIDATION', message });

const booking = { guests: [{ age: -1 }] };
const zodBooking = z.object({ guests: z.array(z.object({ age: z.number().min(0, 'Too low.') })) });
const valibotBooking = v.object({ guests: v.array(v.object({ age: v.pipe(v.number(), v.minValue(0, 'Too low.')) })) });
const TOO_LOW = 'guests/0/age: Too low.';
const FULL = ': We are full.';

const samples: Record<Name, Record<string, Sample>> = {
  abp: {
    'an error at each of its members, or at none': [
      {
        error: {
          message: 'Your request is not valid!',
          validationErrors: [
            { message: 'Too low.', members: ['guests[0].Age'] },
            { message: 'Out of order.', members: ['from', 'to'] },
            { message: 'We are full.', members: null },
          ],
        },
      },
      ['guests/0/Age: Too low.', 'from: Out of order.', 'to: Out of order.', FULL],
    ],
  },
  djangoRest: {
    'rows in a list': [
      { guests: [{}, { age: ['Too low.', 'Not whole.'] }, ['Null.']] },
      ['guests/1/age: Too low.', 'guests/1/age: Not whole.', 'guests/2: Null.'],
    ],
    'rows by index': [{ guests: { 0: { age: ['Too low.'] } } }, [TOO_LOW]],
    'errors of no field, at any depth': [
      { non_field_errors: ['We are full.'], guests: { non_field_errors: ['Empty.'] } },
      [FULL, 'guests: Empty.'],
    ],
    "a view's own refusal": [['We are full.'], [FULL]],
    'errors that a view has wrapped': [{ ok: false, errors: { guests: [{ age: ['Too low.'] }] } }, [TOO_LOW]],
    'a field that is called errors': [{ errors: ['Few.'], room: ['Taken.'] }, ['errors: Few.', 'room: Taken.']],
    'a key with a dot, and a null message': [
      { rates: { '1.5': ['No.', null] } },
      ['rates/1.5: No.', `rates/1.5: ${GENERIC}`],
    ],
  },
  expressValidator: {
    'a list': [
      {
        errors: [
          { type: 'field', location: 'body', path: 'guests[0].age', msg: 'Too low.' },
          { type: 'field', location: 'body', path: 'room', msg: { code: 7 } },
        ],
      },
      [TOO_LOW, `room: ${GENERIC}`],
    ],
    'a map': [{ errors: { 'guests[0].age': { path: 'guests[0].age', msg: 'Too low.' } } }, [TOO_LOW]],
    'the bare list of version 6': [[{ param: 'guests[0].age', msg: 'Too low.' }], [TOO_LOW]],
    oneOf: [{ errors: [{ type: 'alternative_grouped', nestedErrors: [[]], msg: 'We are full.' }] }, [FULL]],
    checkExact: [{ errors: [{ type: 'unknown_fields', fields: [{ path: 'x' }], msg: 'Unknown.' }] }, [': Unknown.']],
  },
  fastApi: {
    'Pydantic 2': [
      {
        detail: [
          { type: 'greater_than', loc: ['body', 'guests', 0, 'age'], msg: 'Too low.', input: -1 },
          { type: 'assertion_error', loc: ['query', 'room'], msg: 'Assertion failed, Taken.' },
          { type: 'value_error', loc: ['body'], msg: 'Value error, We are full.', ctx: { error: {} } },
        ],
      },
      [TOO_LOW, 'room: Taken.', FULL],
    ],
    'Pydantic 1': [{ detail: [{ loc: ['body', 'guests', 0, '__root__'], msg: 'Banned.' }] }, ['guests/0: Banned.']],
  },
  fastify: {
    'a field': [fromFastify('body/guests/0/age must be >= 0'), ['guests/0/age: must be >= 0']],
    'a missing property, at that property': [
      fromFastify("body/guests/0 must have required property 'a/b~'"),
      ["guests/0/a/b~: must have required property 'a/b~'"],
    ],
    'several errors, with commas of their own': [
      fromFastify('querystring/room must match pattern "a, b", body must be object'),
      ['room: must match pattern "a, b"', ': must be object'],
    ],
    "a formatter's own words": [fromFastify('We are full.'), [FULL]],
  },
  fieldList: {
    'complete and incomplete entries': [
      {
        errors: [
          { field: 'guests[0].age', message: 'Too low.' },
          { message: 'We are full.' },
          { field: 'room' },
          'Late.',
        ],
      },
      [TOO_LOW, FULL, `room: ${GENERIC}`, ': Late.'],
    ],
    'the list alone': [[{ field: null, message: 'We are full.' }], [FULL]],
  },
  fluentValidation: {
    'a result': [
      { isValid: false, errors: [{ propertyName: 'Guests[0].Age', errorMessage: 'No.' }] },
      ['Guests/0/Age: No.'],
    ],
    'a result in Pascal case': [{ Errors: [{ PropertyName: 'Room', ErrorMessage: 'Taken.' }] }, ['Room: Taken.']],
    'the list alone': [[{ propertyName: '', errorMessage: 'We are full.' }], [FULL]],
  },
  googleRpc: {
    "violations in the user's language, and the status's message": [
      {
        error: {
          code: 400,
          message: 'We are full.',
          details: [
            { reason: 'FULL' },
            {
              fieldViolations: [
                { field: 'guests[0].age', description: 'age < 0', localizedMessage: { message: 'Too low.' } },
              ],
            },
          ],
        },
      },
      [TOO_LOW, FULL],
    ],
    "a gateway's status, whose message a field has too": [
      {
        code: 3,
        message: 'Too low.',
        details: [{ field_violations: [{ field: 'guests[0].age', description: 'Too low.' }] }],
      },
      [TOO_LOW],
    ],
    'members that are left out for being empty': [
      { details: [{ fieldViolations: [{ description: 'We are full.' }, { field: 'room' }] }] },
      [FULL, `room: ${GENERIC}`],
    ],
  },
  hono: {
    'Zod 4': [asJson(zodBooking.safeParse(booking)), [TOO_LOW]],
    'Zod 3': [{ success: false, error: { name: 'ZodError', issues: [{ path: [], message: 'We are full.' }] } }, [FULL]],
    Valibot: [asJson(v.safeParse(valibotBooking, booking)), [TOO_LOW]],
    'a Standard Schema': [{ success: false, data: {}, error: [{ message: 'We are full.' }] }, [FULL]],
  },
  invalidParams: {
    'the name in the RFC': [{ 'invalid-params': [{ name: 'guests[0].age', reason: 'Too low.' }] }, [TOO_LOW]],
    'the name in its errata': [{ invalid_params: [{ name: '/guests/0/age', reason: 'Too low.' }] }, [TOO_LOW]],
    'the name in camel case': [{ invalidParams: [{ name: 'guests.0.age', reason: 'Too low.' }] }, [TOO_LOW]],
  },
  jhipster: {
    'field errors': [
      { status: 400, fieldErrors: [{ objectName: 'booking', field: 'guests[0].age', message: 'Too low.' }] },
      [TOO_LOW],
    ],
  },
  jsonApi: {
    'attributes, relationships and the whole resource': [
      {
        errors: [
          { source: { pointer: '/data/attributes/guests/0/age' }, title: 'Invalid', detail: 'Too low.' },
          { source: { pointer: '/data/relationships/room' }, title: 'Taken.' },
          { source: { pointer: '/data' }, detail: 'We are full.' },
          { source: { pointer: '/database' } },
          { source: { parameter: 'include' }, detail: 'Unknown.' },
        ],
      },
      [TOO_LOW, 'room: Taken.', FULL, `database: ${GENERIC}`, ': Unknown.'],
    ],
  },
  nestJs: {
    'messages that start with their property': [
      fromNest(['größe must be one of: 1, 2', "guests.0.name's byte length is wrong", 'property should not be empty']),
      [
        'größe: größe must be one of: 1, 2',
        "guests/0/name: name's byte length is wrong",
        'property: property should not be empty',
      ],
    ],
    'messages that name it later': [
      fromNest([
        'stay.each value in rooms must be a string',
        'each value in nested property guests must be either object or array',
        'stay.property pets should not exist',
        "All rooms's elements must be unique",
      ]),
      [
        'stay/rooms: each value in rooms must be a string',
        'guests: each value in nested property guests must be either object or array',
        'stay/pets: property pets should not exist',
        "rooms: All rooms's elements must be unique",
      ],
    ],
    "the application's own sentences, at the object that they are in": [
      fromNest(['We are full.', 'All rooms are taken.', 'Full.', 'guests.0.Too young.', null]),
      [FULL, ': All rooms are taken.', ': Full.', 'guests/0: Too young.', `: ${GENERIC}`],
    ],
    'grouped messages': [fromNest({ 'guests.0.age': ['Too low.'] }), [TOO_LOW]],
    "a Standard Schema's messages": [fromNest(['guests.0.age: Too low.', 'We are full.']), [TOO_LOW, FULL]],
  },
  quarkus: {
    'paths without their method and parameter': [
      {
        status: 400,
        violations: [
          { field: 'book.arg0.guests[0].age', message: 'Too low.' },
          { field: 'book.booking.rooms[2].<list element>', message: 'Blank.' },
          { field: 'bookAll.bookings[1].room', message: 'Taken.' },
          { field: 'book.booking', message: 'We are full.' },
          { field: null, message: 'Late.' },
        ],
      },
      [TOO_LOW, 'rooms/2: Blank.', '1/room: Taken.', FULL, ': Late.'],
    ],
  },
  rails: {
    "a record's errors": [
      { 'guests[0].age': ['Too low.'], base: ['We are full.'], 'guests[1].base': ['Banned.'], database: ['Down.'] },
      [TOO_LOW, FULL, 'guests/1: Banned.', 'database: Down.'],
    ],
    'the same under errors': [{ errors: { base: ['We are full.'] } }, [FULL]],
    'full messages': [{ errors: ['We are full.'] }, [FULL]],
  },
  symfony: {
    'violations of an object and of an array': [
      {
        violations: [
          { propertyPath: 'guests[0].age', title: 'Too low.', template: 'Too {{ what }}.' },
          { propertyPath: '[stay][room]', title: 'Taken.' },
        ],
      },
      [TOO_LOW, 'stay/room: Taken.'],
    ],
    "API Platform's": [{ violations: [{ propertyPath: '', message: 'We are full.' }] }, [FULL]],
  },
};

const lines = (errors: ReturnType<typeof readErrors>) =>
  errors?.map(({ path, message }) => `${path.join('/')}: ${message}`);

for (const name of Object.keys(readers) as Name[]) {
  const reader = readers[name];

  describe(name, () => {
    for (const [what, [body, expected]] of Object.entries(samples[name])) {
      it(`reads ${what}`, () => {
        expect(lines(readErrors(body, reader))).toEqual(expected);
        // Unwrapped by an interceptor, most bodies have no status, and then the default formats do not help.
        expect(lines(errorsOfRejection(body, reader))).toEqual(expected);
      });
    }

    it('leaves the lists of the default formats alone', () => {
      const report = validate(rules({ room: required() }), {});
      const bodies = [
        asJson(report),
        toProblemDetails(report),
        { errors: [{ field: 'room', codes: ['NotNull'], defaultMessage: 'Missing.' }] },
        { issues: [{ path: ['room'], message: 'Missing.' }] },
      ];
      expect(bodies.filter(reader)).toEqual([]);
    });

    it('does not know a failure that is not about fields, even with no status to go by', () => {
      const failures = [
        { detail: 'A server error occurred.' },
        { statusCode: 409, message: 'Conflict' },
        { statusCode: 400, code: 'FST_ERR_CTP_INVALID_JSON_BODY', message: 'body is not JSON' },
        { error: { code: 500, message: 'Down.', msg: 'Down.', details: [], validationErrors: null } },
        { errors: [{ status: '500', title: 'Down.', detail: 'Down.', message: 'Down.' }] },
        { detail: [{ msg: 'Down.' }] },
        { success: false, error: { name: 'ZodError', message: 'Down.' } },
        { success: false, error: 'Down.' },
        { retryAfter: [30] },
        '<html>',
        {},
        [],
        null,
      ];
      expect(failures.filter(reader)).toEqual([]);
    });

    it('gives a well-formed answer or none when any part of its body is replaced', () => {
      const bodies = Object.values(samples[name]).map(([body]) => body);
      const damaged = fc.tuple(fc.constantFrom(...bodies), fc.nat(20), fc.jsonValue({ maxDepth: 1 }));
      fc.assert(
        fc.property(damaged, ([body, place, junk]) => {
          let count = 0;
          const answer = reader(
            JSON.parse(JSON.stringify(body), (_, part: unknown) => (count++ === place ? junk : part)),
          );
          for (const { path, message } of answer ?? []) {
            expect(typeof message).toBe('string');
            expect([path].flat().filter((key) => !['string', 'number'].includes(typeof key))).toEqual([]);
          }
        }),
        { seed: 3, numRuns: 200 },
      );
    });
  });
}
