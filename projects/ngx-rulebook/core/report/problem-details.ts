import { publicErrors } from './displayable';
import type { Language } from './language';
import type { Report } from './report';
import type { Path } from './result';

/** An RFC 9457 body. Send it with the media type `application/problem+json`. */
export interface ProblemDetails {
  type: string;
  title: string;
  status: number;
  detail: string;
  errors: {
    pointer: string;
    detail: string;
    rule: string;
    /** With a language, marks a value that could not be checked, so that a form can offer to try again. */
    reason?: 'unchecked';
  }[];
}

/**
 * Turns a report's blocking failures into the body of a 422 response. Parameters and causes stay out, and a failure
 * that is not displayable gives away only its field.
 */
export function toProblemDetails(report: Report): ProblemDetails;
/** The same, with the library's default messages in a language from `ngx-rulebook/locales`. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- `reports.map(toProblemDetails)` needs the first
export function toProblemDetails(report: Report, options: { readonly language?: Language }): ProblemDetails;
export function toProblemDetails(report: Report, { language }: { readonly language?: Language } = {}): ProblemDetails {
  const detail = report.truncated ? 'The request has more errors than are listed.' : 'The request is not valid.';
  return {
    type: 'about:blank',
    title: 'Unprocessable Content',
    status: 422,
    detail: language?.messageOf({ message: detail, params: {} }) ?? detail,
    errors: report.errors.flatMap((error) => {
      const pointer = toPointer(error.path);
      return publicErrors(error).map((shown) => ({
        pointer,
        detail: language?.messageOf(shown) ?? shown.message,
        rule: shown.name,
        // A form knows the English message by its words.
        ...(language && shown.params['reason'] === 'unchecked' && { reason: 'unchecked' as const }),
      }));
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
