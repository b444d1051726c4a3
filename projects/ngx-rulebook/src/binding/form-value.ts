import type { AbstractControl } from '@angular/forms';

/** The type of a form's `getRawValue()`. */
export type RawValue<F extends AbstractControl> = ReturnType<F['getRawValue']>;

/** A form's value with every field filled in. A control may hold `null` where the model does not: rules expect that. */
export type Filled<T> = T extends Method
  ? T
  : T extends readonly unknown[] | Record<string, unknown>
    ? FilledParts<T>
    : T extends object
      ? IsMoreThanData<T> extends true
        ? T
        : FilledParts<T>
      : NonNullable<T>;

type FilledParts<T> = { [K in keyof T]: Filled<Unwrapped<T[K]>> };

/** The model of a `compatForm` holds reactive controls, and rules get their values. */
type Unwrapped<T> = T extends { readonly statusChanges: unknown; getRawValue(): infer Value } ? Value : T;

type Method = (...args: never[]) => unknown;

/** Whether a type has methods or private members, as dates, files and classes do. A copy of it would lose them. */
type IsMoreThanData<T> = [Extract<T[keyof T], Method>] extends [never]
  ? Pick<T, keyof T> extends T
    ? false
    : true
  : true;
