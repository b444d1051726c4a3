import { publicErrors } from './displayable';
import type { Report } from './report';
import type { Path } from './result';

/** An RFC 9457 body. Send it with the media type `application/problem+json`. */
export interface ProblemDetails {
  type: string;
  title: string;
  status: number;
  detail: string;
  errors: { pointer: string; detail: string; rule: string }[];
}

/**
 * Turns a report's blocking failures into the body of a 422 response. Parameters and causes stay out, and a failure
 * that is not displayable gives away only its field.
 */
export function toProblemDetails(report: Report): ProblemDetails {
  return {
    type: 'about:blank',
    title: 'Unprocessable Content',
    status: 422,
    detail: report.truncated ? 'The request has more errors than are listed.' : 'The request is not valid.',
    errors: report.errors.flatMap((error) => {
      const pointer = toPointer(error.path);
      return publicErrors(error).map(({ message, name }) => ({ pointer, detail: message, rule: name }));
    }),
  };
}

/** An RFC 6901 pointer in its URI fragment form, as in RFC 9457's own example. */
function toPointer(path: Path): string {
  const tokens = path.map((key) =>
    String(key)
      .replaceAll('~', '~0')
      .replaceAll('/', '~1')
      // Half a surrogate pair has no UTF-8 form, and would make the encoder throw.
      .replace(/\p{Surrogate}/gu, '\uFFFD'),
  );
  return ['#', ...tokens.map(encodeURIComponent)].join('/');
}
