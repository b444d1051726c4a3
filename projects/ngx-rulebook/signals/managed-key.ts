import type { Signal } from '@angular/core';
import { type MetadataKey, createManagedMetadataKey } from '@angular/forms/signals';

/** A metadata key that makes something for each of its fields, in the injection context of that field. */
export function managedKey<Made, Data>(
  create: (data: Signal<Data | undefined>) => Made,
): MetadataKey<Made, Data, Data | undefined> {
  // Angular 22 passes the field before the data, and 21 passes the data alone.
  return createManagedMetadataKey<Made, Data>((...args: unknown[]) => create(args.at(-1) as Signal<Data | undefined>));
}
