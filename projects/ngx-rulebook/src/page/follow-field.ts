import { type Signal, effect, signal, untracked } from '@angular/core';
import type { Field } from '../field/field';
import type { Views } from './views';

/**
 * Keeps a view listed among those of the field that `find` gives, which may come to be another one. Call it in an
 * injection context, and call the `check` that it returns from `ngDoCheck`. While there is no field, it looks
 * again at each event of the `form`, if it is given one.
 */
export function followField<V>(
  find: () => Field | undefined,
  viewsOf: Views<V>,
  view: V,
  form?: Field,
): [field: Signal<Field | undefined>, check: () => void] {
  const field = signal<Field | undefined>(undefined);
  const check = (): void => {
    const found = find();
    field.set(found);
    found?.check?.();
  };
  effect((onCleanup) => {
    const current = field();
    // Under OnPush nothing else has the view checked when its field is replaced.
    const stop = (current ?? form)?.watch?.(() => {
      untracked(check);
    });
    const views = current && viewsOf(current);
    views?.update((others) => [...others, view]);
    onCleanup(() => {
      stop?.();
      views?.update((all) => all.filter((other) => other !== view));
    });
  });
  return [field, check];
}
