import { DestroyRef, Injector, afterNextRender, inject } from '@angular/core';
import { outsideAngular } from '../checker/injection';
import { type Field, fieldsIn } from '../field/field';
import { focusElement, focusFirstInvalid } from '../page/focus';
import { onUserAction } from '../page/page-changes';

/** Gives a summary the focus once it has something to say, and takes it away when it no longer has. */
export class SummaryFocus {
  private readonly injector = inject(Injector);
  /** Ends a wait for the first item. A locked control has no errors until it is enabled again. */
  private stopWaiting: (() => void) | undefined;
  private isDue = false;
  private cameFrom: Element | null = null;

  /** Make it in the summary's injection context. */
  constructor(
    private readonly host: HTMLElement,
    private readonly hasItems: () => boolean,
    private readonly form: () => Field | undefined,
  ) {
    inject(DestroyRef).onDestroy(this.giveUp.bind(this));
  }

  take(): void {
    const { injector, host } = this;
    this.giveUp();
    this.stopWaiting = outsideAngular(injector, () => onUserAction(host.ownerDocument, this.giveUp.bind(this)));
    afterNextRender(
      () => {
        this.isDue = !!this.stopWaiting;
        this.afterRender();
      },
      { injector },
    );
  }

  afterRender(): void {
    const { host, cameFrom } = this;
    const { activeElement } = host.ownerDocument;
    const form = this.form();
    if (!this.hasItems()) {
      if (activeElement === host && !(cameFrom instanceof HTMLElement && focusElement(cameFrom))) host.blur();
      // Nothing is locked, so nothing is to come: the refused field has been edited, say.
      if (this.isDue && form && fieldsIn(form).every(({ control }) => control.enabled)) this.giveUp();
    } else if (this.isDue) {
      this.giveUp();
      if (activeElement !== host) this.cameFrom = activeElement;
      // A summary on another step cannot take it.
      if (!focusElement(host) && form) focusFirstInvalid([form]);
    }
  }

  private giveUp(): void {
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    this.isDue = false;
  }
}
