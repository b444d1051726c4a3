import { each, min, pattern, required, rules, toProblemDetails, validate } from 'ngx-rulebook/core';
import { INVALID, UNCHECKED, failing, throwing, warning } from '../spec-support/failures';

describe('toProblemDetails', () => {
  it('gives an RFC 9457 body that lists the blocking failures', () => {
    const order = rules({ lines: each(rules({ qty: [min(1), warning()] })) }, failing('total'));

    expect(toProblemDetails(validate(order, { lines: [{ qty: 0 }] }))).toEqual({
      type: 'about:blank',
      title: 'Unprocessable Content',
      status: 422,
      detail: 'The request is not valid.',
      errors: [
        { pointer: '#/lines/0/qty', detail: 'Enter 1 or more.', rule: 'min' },
        { pointer: '#', detail: INVALID, rule: 'total' },
      ],
    });
  });

  it('escapes field names as RFC 6901 does in a fragment', () => {
    const names = ['a/b', 'm~n', '~1', 'c%d', ' ', '', 'é', '\uD800'];
    const { errors } = toProblemDetails(
      validate(
        names.map((at) => failing('a', { at })),
        1,
      ),
    );

    expect(errors.map(({ pointer }) => pointer).join(' ')).toBe(
      '#/a~1b #/m~0n #/~01 #/c%25d #/%20 #/ #/%C3%A9 #/%EF%BF%BD',
    );
  });

  it('holds no checked value, cause or hidden message', () => {
    const hidden = failing('blacklist', { message: 'On the fraud list.', isDisplayable: false });

    expect(toProblemDetails(validate([pattern('a'), throwing('db'), hidden], 'secret')).errors).toEqual([
      { pointer: '#', detail: 'Use the expected format.', rule: 'pattern' },
      { pointer: '#', detail: UNCHECKED, rule: 'db' },
      { pointer: '#', detail: INVALID, rule: 'invalid' },
    ]);
  });

  it('says when the list is cut short', () => {
    expect(toProblemDetails(validate(each(required()), Array(3), { maxFailures: 2 })).detail).toContain('more errors');
  });
});
