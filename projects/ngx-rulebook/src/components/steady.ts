import {
  DOCUMENT,
  DestroyRef,
  InjectionToken,
  NgZone,
  type Signal,
  computed,
  inject,
  signal,
  untracked,
} from '@angular/core';

/** What a press would click. Not a slider, whose messages should follow it, or a select, which hides the release. */
const CLICKABLE = 'a, button, label, summary, input:not([type=range]), [role=button]';

const IS_PRESSED = /* @__PURE__ */ new InjectionToken<Signal<boolean>>('IsPressed', {
  factory(): Signal<boolean> {
    const document = inject(DOCUMENT);
    const isPressed = signal(false);
    const listener = ({ type, target }: Event): void => {
      isPressed.set(type === 'mousedown' && target instanceof Element && !!target.closest(CLICKABLE));
    };
    // A button that is disabled meanwhile gets only `pointerup`, and a dragged link or a menu gets no release at all.
    for (const type of ['mousedown', 'mouseup', 'pointerup', 'dragend', 'contextmenu']) {
      inject(NgZone).runOutsideAngular(() => {
        document.addEventListener(type, listener, true);
      });
      inject(DestroyRef).onDestroy(() => {
        document.removeEventListener(type, listener, true);
      });
    }
    return isPressed;
  },
});

/**
 * A `computed` that keeps its value while a click is under way. The press takes the focus from a field, and a message
 * drawn then would move the button from under the pointer, and lose the click. Call it in an injection context.
 */
export function steady<T extends object>(read: () => T): Signal<T> {
  const isPressed = inject(IS_PRESSED);
  let last: T | undefined;
  // Only a value that is being held depends on the press, so that a click does not wake every field.
  return computed(() => (last && untracked(isPressed) && isPressed() ? last : (last = read())));
}
