import {
  DestroyRef,
  type ResourceRef,
  type ResourceSnapshot,
  type Signal,
  computed,
  inject,
  signal,
} from '@angular/core';
import { type FieldContext, type SchemaPath, metadata, validateAsync } from '@angular/forms/signals';
import { managedKey } from './managed-key';

const isHidden = /* @__PURE__ */ signal(false);

/** Reads fields as if no rule were pending, to learn whether one of Angular's own async validators is. */
export function withoutPendingRules<T>(read: () => T): T {
  isHidden.set(true);
  try {
    return read();
  } finally {
    isHidden.set(false);
  }
}

/** Makes the fields at a path pending while a function says so. Angular's only way to that is a resource that is loading. */
export function pendingWhile(path: SchemaPath<unknown>, isPending: (context: FieldContext<unknown>) => boolean): void {
  // A resource's own parameters depend on the validity of all the fields inside, which would make a cycle of
  // `disabled(b, a.invalid())`. So it finds its field's answer by that field's `DestroyRef` instead.
  const answers = new WeakMap<DestroyRef, Signal<boolean | undefined>>();
  metadata(
    path,
    managedKey((answer: Signal<boolean | undefined>) => answers.set(inject(DestroyRef), answer)),
    isPending,
  );
  const nothing = (): undefined => undefined;
  validateAsync(path, {
    params: nothing,
    factory() {
      const field = inject(DestroyRef);
      return emptyResource(computed(() => !!answers.get(field)?.() && !isHidden()));
    },
    onSuccess: nothing,
    onError: nothing,
  });
}

/** A resource that never has a value. Angular's own would need an effect for each field, and would lag behind it. */
function emptyResource(isLoading: Signal<boolean>): ResourceRef<undefined> {
  const none = signal(undefined);
  const status = computed(() => (isLoading() ? 'loading' : 'idle'));
  const snapshot = computed((): ResourceSnapshot<undefined> => ({ status: status(), value: undefined }));
  const resource = { value: none, error: none, status, isLoading, snapshot, hasValue: (): boolean => false };
  // Angular 22 asks for just these. The type in 21 has more, which it never uses.
  return resource as unknown as ResourceRef<undefined>;
}
