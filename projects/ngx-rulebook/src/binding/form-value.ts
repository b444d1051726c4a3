import type { AbstractControl } from '@angular/forms';

/** The type of a form's `getRawValue()`. */
export type RawValue<F extends AbstractControl> = ReturnType<F['getRawValue']>;

/** A form's value with every field filled in. A control may hold `null` where the model does not: rules expect that. */
export type Filled<T> = T extends Date | Blob | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
  ? T
  : T extends object
    ? { [K in keyof T]: Filled<T[K]> }
    : NonNullable<T>;
