import { DestroyRef, Directive, InjectionToken, afterEveryRender, inject } from '@angular/core';
import type { Application, Binding } from './application';
import { type Field, type Order, brief } from './order';
import { BUTTONS, type Button, type Setup, loaded } from './steps';

const AUTOSAVE_MS = 150;

/** Hands the sequence's application to the page that is made next. */
export const STAGE = new InjectionToken<{ application?: Application }>('Stage', { factory: () => ({}) });

/**
 * What the three kinds of page share. In a template, each input has its field as its `id`, and its messages have that
 * with `-results`.
 */
@Directive()
export abstract class OrderPage {
  abstract readonly binding: Binding;
  /** Whether the order of the rows is a part of the form's value. */
  readonly hasList: boolean = true;

  // A page is made only for a sequence.
  private readonly application = inject(STAGE).application as Application;
  protected readonly rules = this.application.rules;
  protected readonly setup = this.application.story.setup;
  protected readonly first = loaded(this.setup);
  protected readonly buttons = BUTTONS;
  private lastSeen = brief(this.first);
  private autosave: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    afterEveryRender(() => this.application.story.work.renders++);
    inject(DestroyRef).onDestroy(() => {
      clearTimeout(this.autosave);
    });
  }

  /** Changes a field from code. */
  abstract write(field: Field, text: string): void;

  /** The name by which a server knows a field of an order that it was sent. */
  pathOf(field: Field, { rows }: Order) {
    if (field === 'name' || field === 'note') return field;
    if (field === 'code') return 'extra.code';
    return `rows.${this.hasList ? rows.findIndex(({ id }) => id === field) : field}.sku`;
  }

  protected abstract reset(order: Order): void;

  protected abstract moveFirstRowLast(): void;

  /** The form's value, which a binding of any kind hands on untyped. */
  protected toOrder(value: unknown) {
    return structuredClone(value) as Order;
  }

  protected locks(what: Setup['lock']) {
    return this.setup.lock === what && this.binding.submitting();
  }

  protected isDisabled(button: Button) {
    return button === 'move' && this.setup.lock !== 'nothing' && this.binding.submitting();
  }

  protected press(button: Button) {
    if (button === 'next') this.application.next(this.binding);
    else if (button === 'move') this.moveFirstRowLast();
    else if (button === 'retry') this.binding.retry();
    else if (button === 'discard' || button === 'restart') this.discard();
    else void this.submit(button);
    if (button === 'restart') void this.submit('save');
  }

  /** Call it for each of the form's own events. A lock sends those too, with the same value. */
  protected onValue(value: unknown) {
    const seen = brief(this.toOrder(value));
    if (seen === this.lastSeen) return;
    this.lastSeen = seen;
    clearTimeout(this.autosave);
    if (this.setup.autosave === 'at once') void this.submit('autosave');
    if (this.setup.autosave === 'debounced')
      this.autosave = setTimeout(() => void this.submit('autosave'), AUTOSAVE_MS);
  }

  protected submit(kind: Parameters<Application['submit']>[1]) {
    return this.application.submit(this.binding, kind, this.toOrder.bind(this));
  }

  private discard() {
    const { order } = this.application.story;
    this.lastSeen = brief(order);
    this.reset(order);
  }
}
