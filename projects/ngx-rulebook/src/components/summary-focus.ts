import { DestroyRef, Injector, afterNextRender, inject } from '@angular/core';
import { outsideAngular } from '../checker/injection';
import { type Field, fieldsIn } from '../field/field';
import { focusElement, focusFirstInvalid } from '../page/focus';
import { onUserAction } from '../page/page-changes';

/** Gives a summary the focus once it has something to say, and takes it away when it no longer has. */
export class SummaryFocus {
  readonly #injector = inject(Injector);
  readonly #host: HTMLElement;
  readonly #hasItems: () => boolean;
  readonly #form: () => Field | undefined;
  /** It is there from a request for the focus until the user does something. */
  #stopListening: (() => void) | undefined;
  /** It waits for its first item. A locked control has no errors until it is enabled again. */
  #isDue = false;
  #cameFrom: Element | null = null;

  /** Make it in the summary's injection context. */
  constructor(host: HTMLElement, hasItems: () => boolean, form: () => Field | undefined) {
    this.#host = host;
    this.#hasItems = hasItems;
    this.#form = form;
    inject(DestroyRef).onDestroy(this.#leaveToUser.bind(this));
  }

  take(): void {
    const injector = this.#injector;
    const listen = (): (() => void) => onUserAction(this.#host.ownerDocument, this.#leaveToUser.bind(this));
    this.#stopListening ??= outsideAngular(injector, listen);
    afterNextRender(
      () => {
        this.#isDue = !!this.#stopListening;
        this.afterRender();
      },
      { injector },
    );
  }

  afterRender(): void {
    const host = this.#host;
    const cameFrom = this.#cameFrom;
    const { activeElement } = host.ownerDocument;
    const form = this.#form();
    if (!this.#hasItems()) {
      if (activeElement === host && !(cameFrom instanceof HTMLElement && focusElement(cameFrom))) host.blur();
      // With nothing locked, nothing is to come: the refused field has been edited, say.
      this.#isDue &&= !!form && fieldsIn(form).some(({ control }) => !control.enabled);
    } else if (this.#isDue) {
      this.#isDue = false;
      if (activeElement !== host) this.#cameFrom = activeElement;
      // A summary on another step cannot take it.
      if (!focusElement(host) && form) focusFirstInvalid([form]);
    }
  }

  #leaveToUser(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#isDue = false;
    this.#cameFrom = null;
  }
}
