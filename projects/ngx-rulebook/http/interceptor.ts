import { HttpContext, HttpContextToken, type HttpInterceptorFn } from '@angular/common/http';
import { Injector, inject, untracked } from '@angular/core';
import {
  type ɵAnyRule as AnyRule,
  assertValid,
  assertValidAsync,
  ɵholdsAsync as holdsAsync,
  ɵtoNode as toNode,
} from 'ngx-rulebook/core';
import { Observable, defer, from, of, switchMap } from 'rxjs';
import { readBody } from './read-body';

const CHECKED_BY = /* @__PURE__ */ new HttpContextToken<AnyRule | undefined>(() => undefined);

/**
 * Has {@link rulebookInterceptor} check a request's body before it is sent: JSON, or the entries of a form-encoded or
 * multipart body. Pass a context to add to it.
 *
 * @example
 * http.post('/api/orders', order, { context: checkedBy(orderRules) });
 */
export function checkedBy(rule: AnyRule, context: HttpContext = new HttpContext()): HttpContext {
  const earlier = context.get(CHECKED_BY);
  return context.set(CHECKED_BY, toNode(earlier ? [earlier, rule] : rule));
}

/**
 * Fails a request with a `RuleViolationError`, and never sends it, if the rules given to {@link checkedBy} block its
 * body. Other requests pass untouched.
 *
 * @example
 * provideHttpClient(withInterceptors([rulebookInterceptor]));
 */
export const rulebookInterceptor: HttpInterceptorFn = (request, next) => {
  const rule = request.context.get(CHECKED_BY);
  if (!rule) return next(request);
  const services = inject(Injector);
  const checked = holdsAsync(toNode(rule))
    ? new Observable((subscriber) => {
        const controller = new AbortController();
        const body = readBody(request, rule);
        const report = untracked(() => assertValidAsync(rule, body, { services, signal: controller.signal }));
        subscriber.add(from(report).subscribe(subscriber));
        return () => {
          controller.abort();
        };
      })
    : defer(() => of(untracked(() => assertValid(rule, readBody(request, rule), { services }))));
  return checked.pipe(switchMap(() => next(request)));
};
