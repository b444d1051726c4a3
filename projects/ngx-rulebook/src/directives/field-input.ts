import {
  type AfterViewChecked,
  Directive,
  type DoCheck,
  ElementRef,
  type InputSignal,
  type OnDestroy,
  type Signal,
  computed,
  inject,
  input,
} from '@angular/core';
import { ɵblocks as blocks } from 'ngx-rulebook/core';
import { angularRequired } from '../controls/errors';
import type { Field } from '../field/field';
import { focusableOf, isFocusable } from '../page/focusable';
import { followField } from '../page/follow-field';
import { NEXT_ID } from '../page/ids';
import { type InputState, marksOf } from '../page/input-marks';
import { type Mark, Marks } from '../page/marks';
import { NOTE_NAME } from '../page/names';
import { partOf } from '../page/parts';
import { injectSettings } from '../field/settings';
import { supportInputs } from '../page/support-inputs';
import { isDue, visibleFailures } from '../field/timing';
import { inputsOf, resultsOf } from '../page/views';

/** Marks the input of a field, and lets a submit and the summary find it. Each kind of form says only which field. */
@Directive({
  // Reading the state here also has the input's view checked whenever it changes, under OnPush too.
  host: { '[class.rb-invalid]': 'state()?.isInvalid' },
})
export abstract class FieldInput implements DoCheck, AfterViewChecked, OnDestroy {
  /** The field's name in the summary, where the page gives none that serves. */
  readonly rbLabel: InputSignal<string | undefined> = input<string>();

  protected readonly host: HTMLElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly state: Signal<InputState | undefined> = computed(() => {
    const field = this.field();
    return field && this.#stateOf(field);
  });

  protected readonly field: Signal<Field | undefined>;

  readonly #settings = injectSettings();
  readonly #nextId = inject(NEXT_ID);
  readonly #noteName = inject(NOTE_NAME);
  readonly #marks = new Marks();
  readonly #check: () => void;
  /** The last marks, and what they were made from. Searching every control at each check would slow a large form. */
  #last?: { state: InputState; element: HTMLElement; marks: Mark[] };

  constructor() {
    supportInputs();
    const view = {
      host: this.host,
      element: (): HTMLElement => focusableOf(this.host),
      label: this.rbLabel,
      takeUpText: (isQuiet: boolean): void => this.takeUpText?.(isQuiet),
    };
    [this.field, this.#check] = followField(() => this.findField(), inputsOf, view);
  }

  protected abstract findField(): Field | undefined;

  protected takeUpText?(isQuiet: boolean): void;

  ngDoCheck(): void {
    this.#check();
  }

  /** Writes after the view's own bindings, since the template or a UI kit may set the same attributes. */
  ngAfterViewChecked(): void {
    const { host } = this;
    const last = this.#last;
    const field = this.field();
    const state = this.state();
    if (!field || !state) {
      this.#last = undefined;
    } else if (state !== last?.state || !last.element.isConnected || !isFocusable(last.element)) {
      this.#last = { state, element: focusableOf(host), marks: marksOf(host, state) };
      this.#noteName(field);
    }
    this.#marks.set(this.#last?.marks ?? []);
  }

  /** A group of radio buttons outlives the button that marked it. */
  ngOnDestroy(): void {
    this.#marks.set([]);
  }

  #stateOf(field: Field): InputState {
    const showing = resultsOf(field)().filter((results) => results.state().lines.length);
    const due = isDue(field, this.#settings) || showing.some((results) => results.state().hasError);
    const errors = visibleFailures(field, due).filter(blocks);
    return {
      isInvalid: errors.length > 0,
      parts: () => errors.map((error) => partOf(error, field)),
      isRequired: field.control.hasValidator(angularRequired()) || field.sources.some(({ isRequired }) => isRequired),
      describedBy: showing
        .filter(({ host }) => !isDescribedByMaterial(this.host, host))
        .map(({ host }) => (host.id ||= this.#nextId())),
      invalidClasses: this.#settings.invalidClass?.match(/\S+/g) ?? [],
    };
  }
}

/** Material describes an input by the error and the hint that hold its messages. Of a group, it describes no input. */
function isDescribedByMaterial(input: Element, messages: Element): boolean {
  return !!messages.closest('mat-error, mat-hint') && !input.closest('mat-form-field [role=group]');
}
