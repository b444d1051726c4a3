import { HttpErrorResponse } from '@angular/common/http';
import fc from 'fast-check';
import { type RuleResult, RuleViolationError, required, rules, validate } from 'ngx-rulebook/core';
import { errorsOfRejection, readErrors } from './read-errors';
import type { ServerErrorReader } from './reader';

const GENERIC = 'This value is not valid.';

const lines = (errors: RuleResult[] | undefined) => errors?.map(({ path, message }) => `${path.join('/')}: ${message}`);
const response = (error: unknown, status = 422) => new HttpErrorResponse({ status, error });
/** A reader that knows every body. The answer may be malformed, as a reader without types can make it. */
const answering = (answer: unknown) => jasmine.createSpy<(body: unknown) => never>().and.returnValue(answer as never);
const TAKEN = [{ path: 'name', message: 'Taken.' }];
const throwing: ServerErrorReader = () => {
  throw new RangeError('No such key.');
};

describe("reading a server's errors", () => {
  let warn: jasmine.Spy<typeof console.warn>;

  beforeEach(() => {
    warn = spyOn(console, 'warn');
  });

  describe('in the default formats', () => {
    const mixed: Record<string, [body: unknown, expected: string[]]> = {
      'problem details': [
        {
          errors: [{ pointer: '#/name', detail: 'Taken.' }, { detail: 'Closed.' }, { pointer: '/age' }, 'Late.', null],
        },
        ['name: Taken.', ': Closed.', `age: ${GENERIC}`, ': Late.', `: ${GENERIC}`],
      ],
      Spring: [
        {
          errors: [
            { field: 'age', defaultMessage: null },
            { field: null, defaultMessage: 'Closed.' },
          ],
        },
        [`age: ${GENERIC}`, ': Closed.'],
      ],
      'messages by field': [
        { errors: { name: ['Taken.', null], age: [7], city: [''], fine: null } },
        ['name: Taken.', `name: ${GENERIC}`, `age: ${GENERIC}`, `city: ${GENERIC}`],
      ],
      issues: [
        { issues: [{ path: [null], message: 'Odd.' }, { path: ['name'], message: 'Taken.' }, { path: ['age'] }] },
        [': Odd.', 'name: Taken.', `age: ${GENERIC}`],
      ],
    };
    for (const [format, [body, expected]] of Object.entries(mixed)) {
      it(`keeps the complete and the incomplete entries of ${format}`, () => {
        expect(lines(readErrors(body))).toEqual(expected);
      });
    }

    it("knows Spring's refusal when its only entry has no message", () => {
      expect(lines(readErrors({ errors: [{ field: 'name', defaultMessage: null }] }))).toEqual([`name: ${GENERIC}`]);
    });

    it("does not take a failed response's list for Hono's issues", () => {
      expect(readErrors(response([{ message: 'Down.' }], 500))).toBeUndefined();
    });

    it('reads a plain object that stands in for a response, and a body that has an error of its own', () => {
      const errors = { name: ['Taken.'] };
      const thrown = [
        { status: 400, error: { errors } },
        { status: 400, error: JSON.stringify({ errors }) },
        { status: 400, error: 'Bad Request', errors },
        { status: 400, error: { code: 7 }, errors },
      ];
      for (const error of thrown) expect(lines(errorsOfRejection(error))).toEqual(['name: Taken.']);
    });

    it('gives only results with a text and a path, or nothing, whatever the body', () => {
      const keys = ['pointer', 'detail', 'field', 'cause', 'defaultMessage', 'path', 'message', 'name', 'params'];
      const entry = fc.dictionary(fc.constantFrom(...keys), fc.oneof(fc.string(), fc.jsonValue({ maxDepth: 1 })));
      const body = fc.dictionary(fc.constantFrom('errors', 'issues'), fc.oneof(fc.array(entry), fc.jsonValue()));
      const isSound = ({ name, message, path }: RuleResult) =>
        [name, message].every((text) => typeof text === 'string' && text) &&
        path.every((key) => ['string', 'number'].includes(typeof key));
      fc.assert(
        fc.property(body, (value) => readErrors(value)?.every(isSound) ?? true),
        { seed: 11, numRuns: 500 },
      );
      expect(warn).not.toHaveBeenCalled();
    });
  });

  describe('with readers', () => {
    it('asks them in order until one knows the body, and then the default formats', () => {
      const body = { errors: { age: ['Too low.'] } };
      const unasked = answering([]);
      expect(lines(readErrors(body, [answering(undefined), answering(TAKEN), unasked]))).toEqual(['name: Taken.']);
      expect(unasked).not.toHaveBeenCalled();
      expect(lines(readErrors(body, answering(undefined)))).toEqual(['age: Too low.']);
    });

    it('takes a path as keys, with dots, with brackets or as a pointer', () => {
      const paths = [['lines', 1, 'a.b'], 'lines.1.qty', 'lines[1].qty', '/lines/1/a~1b', '', []];
      const errors = readErrors({}, answering(paths.map((path) => ({ path, message: 'No.' }))));
      expect(errors?.map(({ path }) => path)).toEqual([
        ['lines', 1, 'a.b'],
        ['lines', '1', 'qty'],
        ['lines', '1', 'qty'],
        ['lines', '1', 'a/b'],
        [],
        [],
      ]);
    });

    it('keeps the name that a reader gives, and its message to the letter', () => {
      const errors = readErrors({}, answering([{ path: 'a', message: '<b>{max}</b>', name: 'free' }, ...TAKEN]));
      expect(errors?.map(({ name, message }) => [name, message])).toEqual([
        ['free', '<b>{max}</b>'],
        ['server', 'Taken.'],
      ]);
    });

    it("gives a reader the response's body once, parsed if it is JSON, and never the response", () => {
      const reader = answering(undefined);
      for (const body of [{ a: 1 }, '{"b":2}', 'Wrong password.', null]) errorsOfRejection(response(body), reader);
      expect(reader.calls.allArgs()).toEqual([[{ a: 1 }], [{ b: 2 }], ['Wrong password.'], [null]]);
    });

    it('gives a reader the whole of a body that an interceptor has unwrapped', () => {
      const bodies = [
        { problems: [] },
        ['No.'],
        { error: { code: 7 } },
        { status: 'fail' },
        { statusCode: 400, error: 'Bad Request' },
        Object.assign(new Error('Refused.'), { status: 422 }),
      ];
      for (const body of bodies) {
        const reader = answering(TAKEN);
        expect(lines(errorsOfRejection(body, reader))).toEqual(['name: Taken.']);
        expect(reader.calls.allArgs()).toEqual([[body]]);
      }
    });

    it('keeps other statuses, lost connections and bugs from a reader, unwrapped or not', () => {
      const reader = answering(TAKEN);
      const failures = [
        ...[0, 401, 404, 500].map((status) => response({}, status)),
        { status: 500 },
        { status: 'error', statusCode: 503 },
        new ProgressEvent('error'),
        new TypeError('Failed to fetch'),
        new DOMException('Aborted.', 'AbortError'),
        'Offline.',
        undefined,
      ];
      for (const failure of failures) expect(errorsOfRejection(failure, reader)).toBeUndefined();
      expect([reader.calls.count(), warn.calls.count()]).toEqual([0, 0]);
    });

    it('leaves an error with no status to the readers alone', () => {
      expect(errorsOfRejection({ errors: { name: ['Taken.'] } }, answering(undefined))).toBeUndefined();
    });

    it("reads a RuleViolationError's own report", () => {
      const error = new RuleViolationError(validate(rules({ age: required() }), {}));
      expect(lines(errorsOfRejection(error, answering(TAKEN)))).toEqual(['age: This field is required.']);
    });

    it('finds no refusal in an empty answer', () => {
      expect([readErrors({}, answering([])), errorsOfRejection(response({}), answering([]))]).toEqual([[], undefined]);
    });

    it('gives nothing when a reader throws, even if a later one knows the body', () => {
      const body = { errors: { name: ['Taken.'] } };
      for (const error of [response(body), { status: 422, ...body }, body])
        expect(errorsOfRejection(error, [throwing, answering(TAKEN)])).toBeUndefined();
    });

    it('gives nothing for an answer with no complete entry', () => {
      const answers = [
        'No.',
        true,
        TAKEN[0],
        Promise.resolve(TAKEN),
        ['No.'],
        [null],
        [{ field: 'a', message: 'No.' }],
      ];
      for (const answer of answers) expect(errorsOfRejection(response({}), answering(answer))).toBeUndefined();
    });

    it("keeps a reader's incomplete entries beside a complete one", () => {
      const errors = readErrors({}, answering([...TAKEN, { message: 'Closed.' }, { path: 'age', message: null }]));
      expect(lines(errors)).toEqual(['name: Taken.', ': Closed.', `age: ${GENERIC}`]);
    });
  });

  // The console speaks once of each shape, so each of these bodies has a key of its own.
  describe('in development mode', () => {
    it('says once of each unknown shape what to set, and shows the body', () => {
      for (const body of [{ odd: 1 }, { odd: 2 }, { odder: 1 }]) errorsOfRejection(response(body));
      const advice = jasmine.stringMatching(/no reader knew.*Set serverErrors/);
      expect(warn.calls.allArgs()).toEqual([
        [advice, { odd: 1 }],
        [advice, { odder: 1 }],
      ]);
    });

    it('says once that a reader threw, and shows the cause', () => {
      for (const thrownAt of [1, 2]) errorsOfRejection(response({ thrownAt }), throwing);
      expect(warn.calls.allArgs()).toEqual([
        [jasmine.stringMatching(/threw.*give undefined/), new RangeError('No such key.'), { thrownAt: 1 }],
      ]);
    });

    it('says what a malformed answer should be, and shows it', () => {
      const partly = [...TAKEN, { path: 7, message: 'No.' }];
      errorsOfRejection(response({ wholly: 1 }), answering('No.'));
      errorsOfRejection(response({ partly: 1 }), answering(partly));
      const advice = jasmine.stringMatching(/malformed.*\{ path, message \}/);
      expect(warn.calls.allArgs()).toEqual([
        [advice, 'No.', { wholly: 1 }],
        [advice, partly, { partly: 1 }],
      ]);
    });

    it('says nothing of a body that was read', () => {
      errorsOfRejection(response({ wellRead: 1 }), answering(TAKEN));
      errorsOfRejection(response({ byDefault: 1, errors: { name: ['Taken.', null] } }));
      expect(warn).not.toHaveBeenCalled();
    });
  });
});
