import type { AbstractControl } from '@angular/forms';
import type { Path, RuleResult } from 'ngx-rulebook/core';

/** An adapter or a binding, as one field sees it. */
export interface ResultSource {
  /** The failures on the field, of every severity. */
  readonly results: readonly RuleResult[];
  /** A `required` rule is in force. */
  readonly isRequired: boolean;
  /** Asks again whatever could not be checked. */
  retry?(): void;
  /**
   * Asks the application to open the step, tab or panel that holds the field. It never rejects. Leave it
   * undefined if the application cannot: the summary links to a field that has it, and the focus waits for that field.
   */
  reveal?(): Promise<void>;
}

/** The form inside a custom control, whose fields are that control's children. Both methods are read as signals are. */
export interface SubFormView {
  /** Of the control's failures, those that no inner field has taken, with those of the inner form as a whole. */
  keep(failures: readonly RuleResult[]): RuleResult[];
  /** The messages that are due on inner fields with no `<rb-results>` of their own, each under its field's label. */
  unseen(): RuleResult[];
}

/** All that the display knows of a field, a group or a form, of whatever kind. One field is always the same object. */
export interface Field {
  /** What Angular knows of it. An application's `showWhen` function is given this. */
  readonly control: Pick<
    AbstractControl<unknown>,
    'value' | 'errors' | 'touched' | 'dirty' | 'pending' | 'enabled' | 'hasValidator'
  >;
  /** What the rules say of it. */
  readonly sources: readonly ResultSource[];
  readonly parent: Field | undefined;
  readonly subForm?: SubFormView;
  /** The fields directly inside a group or a list, with their keys. A single field gives `undefined`. */
  children(): [Path[number], Field][] | undefined;
  /** Whether this field, as a form, has been submitted since it was last reset. It is read as a signal is. */
  submitted(): boolean;
  /** Makes the calling `computed` depend on `control` and `sources`, and a form's on those of all its fields. */
  track(): void;

  /** Has a signal form's field block, with an error of this key, while its input holds text that cannot be read. */
  setUnreadable?(key: string | undefined): void;

  // A form that lives in signals needs neither of these.
  /** Keeps `track` true until the returned function is called. The listener hears when the field may be replaced. */
  watch?(listener: () => void): () => void;
  /** Notices changes that were made with no event. Components call it when Angular checks them. */
  check?(): void;
}

/** Whether a form that holds the field has been submitted. */
export function isSubmitted(field: Field | undefined): boolean {
  return !!field && (field.submitted() || isSubmitted(field.parent));
}

/** A field and all beneath it, each before its children. */
export function fieldsIn(field: Field): Field[] {
  return [field, ...(field.children() ?? []).flatMap(([, child]) => fieldsIn(child))];
}
