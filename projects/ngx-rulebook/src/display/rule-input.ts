import {
  type AfterViewChecked,
  Directive,
  type DoCheck,
  ElementRef,
  computed,
  effect,
  inject,
  signal,
} from '@angular/core';
import { type AbstractControl, NgControl } from '@angular/forms';
import { ɵblocks as blocks } from 'ngx-rulebook/core';
import { stateOf, without } from '../controls/control-state';
import { angularRequired } from '../controls/errors';
import { Presenter } from './presenter';

const FIELDS = 'input, select, textarea, [role], [contenteditable]';

/**
 * Gives every reactive input `aria-invalid`, `aria-required` and `aria-describedby`, and lets a failed submit and the
 * summary find it. It needs no markup: importing it is enough.
 */
@Directive({
  selector: '[formControlName], [formControl]',
  // Reading the state here also has the input's view checked whenever it changes, under OnPush too.
  host: { '[class.rb-invalid]': 'aria().isInvalid' },
})
export class RuleInput implements DoCheck, AfterViewChecked {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly ngControl = inject(NgControl, { self: true, optional: true });
  private readonly presenter = new Presenter();
  private readonly control = signal<AbstractControl | null | undefined>(undefined);
  /** The flags and ids that this directive wrote, and so may remove. */
  private readonly ownFlags = new Set<string>();
  private ownIds: readonly string[] = [];

  protected readonly aria = computed(() => {
    const control = this.control();
    if (!control) return { isInvalid: false, isRequired: false, ids: [] };
    if (control.parent) stateOf(control.parent).trackStructure();
    const { sources, describedBy } = stateOf(control);
    return {
      isInvalid: this.presenter.visibleFailures(control).some(blocks),
      isRequired: control.hasValidator(angularRequired()) || sources.some(({ isRequired }) => isRequired),
      ids: describedBy,
    };
  });

  constructor() {
    effect((onCleanup) => {
      const control = this.control();
      if (!control) return;
      const state = stateOf(control);
      const getField = (): HTMLElement => this.field;
      state.inputs = [...state.inputs, getField];
      onCleanup(state.watch());
      onCleanup(() => (state.inputs = without(state.inputs, getField)));
    });
  }

  ngDoCheck(): void {
    const control = this.ngControl?.control;
    this.control.set(control);
    if (control) stateOf(control).check();
  }

  /** Writes after the view's own bindings, and adds to them, since the template or Material may set these too. */
  ngAfterViewChecked(): void {
    const { field } = this;
    const { isInvalid, isRequired, ids } = this.aria();
    this.setFlag(field, 'aria-invalid', isInvalid);
    // ARIA allows it on a group of radio buttons, but not on one.
    this.setFlag(field, 'aria-required', isRequired && field.getAttribute('type') !== 'radio');

    if (!ids.length && !this.ownIds.length) return;
    const present = field.getAttribute('aria-describedby') ?? '';
    const others = present.split(/\s+/).filter((id) => id && !this.ownIds.includes(id));
    this.ownIds = ids.filter((id) => !others.includes(id));
    const wanted = [...others, ...this.ownIds].join(' ');
    if (!wanted) field.removeAttribute('aria-describedby');
    else if (wanted !== present) field.setAttribute('aria-describedby', wanted);
  }

  /** The element that takes the focus: the host or, in a custom control, the field inside it. */
  private get field(): HTMLElement {
    const { host } = this;
    return host.matches(FIELDS) ? host : (host.querySelector<HTMLElement>(FIELDS) ?? host);
  }

  private setFlag(field: HTMLElement, name: string, isOn: boolean): void {
    const isSet = field.getAttribute(name) === 'true';
    if (isOn && !isSet) {
      field.setAttribute(name, 'true');
      this.ownFlags.add(name);
    } else if (!isOn && this.ownFlags.delete(name) && isSet) {
      field.removeAttribute(name);
    }
  }
}
