import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  type DoCheck,
  ElementRef,
  type InputSignal,
  type Signal,
  TemplateRef,
  afterEveryRender,
  contentChild,
  effect,
  inject,
  input,
  signal,
} from '@angular/core';
import { type AbstractControlDirective, ControlContainer } from '@angular/forms';
import { type RuleResult, ɵblocks as blocks, ɵisUnchecked as isUnchecked } from 'ngx-rulebook/core';
import type { Field } from '../field/field';
import { fieldOf } from '../controls/field-of';
import { followField } from '../page/follow-field';
import { type Line, linesOf } from '../field/lines';
import { type Target, fieldFinder, isContext } from './results-target';
import { type Settings, injectSettings } from '../field/settings';
import { steady } from './steady';
import { isDue, visibleFailures } from '../field/timing';
import { inputsOf, resultsOf } from '../page/views';
import { type Wording, injectWording } from '../field/wording';

type Shown = 'all' | 'errors' | 'warnings';

interface State {
  readonly lines: readonly Line[];
  readonly hasError: boolean;
  readonly canRetry: boolean;
  readonly isPending: boolean;
}

/** What a custom template inside `<rb-results>` is given. */
export interface MessageContext {
  /** The message, in the current language. */
  readonly $implicit: string;
  readonly result: RuleResult;
}

/**
 * Shows the messages of a control, of a control's name inside a form directive, or of a `ValidationContext`.
 *
 * @example
 * <input formControlName="email" /> <rb-results for="email" />
 */
@Component({
  selector: 'rb-results',
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-live': 'polite', '[class]': 'state().hasError ? settings.resultsClass : null' },
  template: `
    @for (line of state().lines; track line.key) {
      <span class="rb-result" [class.rb-detail]="line.isDetail" [attr.data-severity]="line.result.severity">
        @if (template()) {
          <ng-container [ngTemplateOutlet]="template()" [ngTemplateOutletContext]="line" />
        } @else {
          <span class="rb-icon" role="img" [attr.aria-label]="line.severityLabel"></span>
          <span class="rb-message">{{ line.$implicit }}</span>
        }
      </span>
    }
    @if (state().canRetry) {
      <button type="button" class="rb-retry" (click)="retry()">{{ word('retry') }}</button>
    }
    @if (state().isPending) {
      <span class="rb-pending">{{ word('pending') }}</span>
    }
  `,
  styleUrls: ['./severity.css', './rule-results.css'],
})
export class RuleResults implements DoCheck {
  /** A control, a control's name or index in the enclosing group or array, a signal form's field, or a `ValidationContext`. */
  readonly for: InputSignal<Target> = input.required<Target>();
  /** Which messages to show. `'warnings'` is all that does not block, and the pending mark. */
  readonly show: InputSignal<Shown> = input<Shown>('all');

  protected readonly template: Signal<TemplateRef<MessageContext> | undefined> = contentChild(TemplateRef);
  protected readonly word: Wording = injectWording();
  protected readonly settings: Settings = injectSettings();
  protected readonly state: Signal<State>;
  readonly #field: Signal<Field | undefined>;
  readonly #check: () => void;

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const container = inject(ControlContainer, { optional: true });
    const find = fieldFinder(container);
    const contextFailures = followContext(this.for);
    const isShownByMaterial = followMaterial(host);

    const state = (this.state = steady(() => {
      const field = this.#field();
      const show = this.show();
      const due = !!field && (isDue(field, this.settings) || isShownByMaterial());
      const failures = (field ? visibleFailures(field, due) : contextFailures())
        .concat(field?.subForm?.unseen() ?? [])
        .filter((failure) => show === 'all' || blocks(failure) === (show === 'errors'));
      return {
        lines: linesOf(failures, this.word),
        hasError: failures.some(blocks),
        canRetry: failures.some(isUnchecked) && !!field?.sources.some((source) => !!source.retry),
        isPending: show !== 'errors' && !!field?.control.pending && (due || field.control.dirty),
      };
    }));
    // Every form directive has a control, though the interface that they share does not say so.
    const form = fieldOf((container?.formDirective as AbstractControlDirective | null | undefined)?.control);
    [this.#field, this.#check] = followField(() => find(this.for()), resultsOf, { host, show: this.show, state }, form);
  }

  ngDoCheck(): void {
    this.#check();
  }

  protected retry(): void {
    const field = this.#field();
    if (!field) return;
    // The button is about to go, and the focus would fall to the page.
    inputsOf(field)().at(0)?.element().focus();
    for (const source of field.sources) source.retry?.();
  }
}

/** The failures of the target's latest run, if it is a `ValidationContext`. */
function followContext(targetOf: Signal<Target>): Signal<readonly RuleResult[]> {
  const failures = signal<readonly RuleResult[]>([]);
  effect((onCleanup) => {
    const target = targetOf();
    const read = (): void => {
      const results = isContext(target) ? target.results : [];
      failures.set(results.flatMap((result) => (result.isValid ? (result.children ?? []) : result)));
    };
    read();
    if (isContext(target)) onCleanup(target.onChange(read));
  });
  return failures;
}

/** Whether a `mat-form-field` shows the `mat-error` around an element. It takes that out of itself to hide it. */
function followMaterial(host: HTMLElement): Signal<boolean> {
  const isShown = signal(false);
  const following = afterEveryRender(() => {
    const error = host.closest('mat-error, [matError]');
    if (error) isShown.set(!!error.closest('mat-form-field'));
    else following.destroy();
  });
  return isShown;
}
