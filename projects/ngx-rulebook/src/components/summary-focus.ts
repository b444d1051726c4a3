import { DestroyRef, Injector, afterNextRender, inject } from '@angular/core';
import { outsideAngular } from '../checker/injection';
import { type Field, fieldsIn } from '../field/field';
import { focusElement, focusFirstInvalid } from '../page/focus';
import { onUserAction } from '../page/page-changes';

/** Gives a summary the focus once it has something to say, and takes it away when it no longer has. */
export class SummaryFocus {
  readonly #injector = inject(Injector);
  /** Ends a wait for the first item. A locked control has no errors until it is enabled again. */
  #stopWaiting: (() => void) | undefined;
  #isDue = false;
  #cameFrom: Element | null = null;
  readonly #host: HTMLElement;
  readonly #hasItems: () => boolean;
  readonly #form: () => Field | undefined;

  /** Make it in the summary's injection context. */
  constructor(host: HTMLElement, hasItems: () => boolean, form: () => Field | undefined) {
    this.#host = host;
    this.#hasItems = hasItems;
    this.#form = form;
    inject(DestroyRef).onDestroy(this.#giveUp.bind(this));
  }

  take(): void {
    this.#giveUp();
    this.#stopWaiting = outsideAngular(this.#injector, () =>
      onUserAction(this.#host.ownerDocument, this.#giveUp.bind(this)),
    );
    afterNextRender(
      () => {
        this.#isDue = !!this.#stopWaiting;
        this.afterRender();
      },
      { injector: this.#injector },
    );
  }

  afterRender(): void {
    const cameFrom = this.#cameFrom;
    const { activeElement } = this.#host.ownerDocument;
    const form = this.#form();
    if (!this.#hasItems()) {
      if (activeElement === this.#host && !(cameFrom instanceof HTMLElement && focusElement(cameFrom)))
        this.#host.blur();
      // Nothing is locked, so nothing is to come: the refused field has been edited, say.
      if (this.#isDue && form && fieldsIn(form).every(({ control }) => control.enabled)) this.#giveUp();
    } else if (this.#isDue) {
      this.#giveUp();
      if (activeElement !== this.#host) this.#cameFrom = activeElement;
      // A summary on another step cannot take it.
      if (!focusElement(this.#host) && form) focusFirstInvalid([form]);
    }
  }

  #giveUp(): void {
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
    this.#isDue = false;
  }
}
