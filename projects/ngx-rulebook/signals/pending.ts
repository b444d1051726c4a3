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

/** The async rules of one field. */
interface AsyncRules {
  /** It reads signals. */
  isPending(): boolean;
  /** Called by `reloadValidation`, which Angular has from version 22. */
  reload(): void;
}

/** Has Angular take the rules of the fields at a path for an async validator. Its only kind is a resource that loads. */
export function asAsyncValidator(
  path: SchemaPath<unknown>,
  rulesAt: (context: FieldContext<unknown>) => AsyncRules,
): void {
  // A resource's own parameters depend on the validity of all the fields inside, which would make a cycle of
  // `disabled(b, a.invalid())`. So it finds its field's rules by that field's `DestroyRef` instead.
  const byField = new WeakMap<DestroyRef, Signal<AsyncRules | undefined>>();
  metadata(
    path,
    managedKey((rules: Signal<AsyncRules | undefined>) => byField.set(inject(DestroyRef), rules)),
    rulesAt,
  );
  const nothing = (): undefined => undefined;
  validateAsync(path, {
    params: nothing,
    factory() {
      const field = inject(DestroyRef);
      const rules = (): AsyncRules | undefined => byField.get(field)?.();
      return emptyResource(
        computed(() => !!rules()?.isPending() && !isHidden()),
        () => rules()?.reload(),
      );
    },
    onSuccess: nothing,
    onError: nothing,
  });
}

/** A resource that never has a value. Angular's own would need an effect for each field, and would lag behind it. */
function emptyResource(isLoading: Signal<boolean>, reload: () => void): ResourceRef<undefined> {
  const none = signal(undefined);
  const status = computed(() => (isLoading() ? 'loading' : 'idle'));
  const snapshot = computed((): ResourceSnapshot<undefined> => ({ status: status(), value: undefined }));
  const resource = { value: none, error: none, status, isLoading, snapshot, reload, hasValue: (): boolean => false };
  // Angular 22 asks for just these. The type in 21 has more, which it never uses.
  return resource as unknown as ResourceRef<undefined>;
}
