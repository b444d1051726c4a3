import { type ProblemDetails, type Report, toProblemDetails } from 'ngx-rulebook/core';
// #region server
import { de, fr } from 'ngx-rulebook/locales';

/** `tag` is the request's language, as your framework reads it from `Accept-Language`. */
export function refusal(report: Report, tag: string): ProblemDetails {
  return toProblemDetails(report, { language: [de, fr].find(({ locale }) => locale === tag) });
}
// #endregion
