import { type Observable, filter, firstValueFrom, isObservable } from 'rxjs';

export type Action<T, R> = (value: T) => R | PromiseLike<R> | Observable<R>;

/** What an action comes to. Of an observable that is its first value, but for the events on the way to an HTTP response. */
export function resultOf<R>(answer: R | PromiseLike<R> | Observable<R>): R | PromiseLike<R> {
  if (!isObservable(answer)) return answer;
  let isRequest = false;
  const isResult = (value: R): boolean => {
    // The numbers are those of `HttpEventType`, whose import would draw in `@angular/common/http`.
    const event = Object(value) as { type?: unknown; loaded?: unknown };
    const { type, loaded } = event;
    const isSent = type === 0 && Object.keys(event).length === 1;
    isRequest ||= isSent || ((type === 1 || type === 3) && typeof loaded === 'number');
    return !isRequest || typeof type !== 'number' || type === 4;
  };
  // An observable that completes with no value has still succeeded.
  return firstValueFrom(answer.pipe(filter(isResult)), { defaultValue: undefined as R });
}
