import { NgTemplateOutlet } from '@angular/common';
import {
  APP_ID,
  ChangeDetectionStrategy,
  Component,
  type DoCheck,
  ElementRef,
  InjectionToken,
  type InputSignal,
  TemplateRef,
  computed,
  contentChild,
  effect,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { AbstractControl, ControlContainer } from '@angular/forms';
import { type RuleResult, type ValidationContext, ɵblocks as blocks } from 'ngx-rulebook/core';
import { childrenOf } from '../controls/children';
import { stateOf, without } from '../controls/control-state';
import { Presenter } from './presenter';

/** Numbers ids by application, so that a server renders the same page for every request. */
const NEXT_ID = /* @__PURE__ */ new InjectionToken<() => string>('RuleResultsId', {
  factory(): () => string {
    const prefix = `rb-${inject(APP_ID)}-`;
    let count = 0;
    return () => `${prefix}${count++}`;
  },
});

type Target = AbstractControl | ValidationContext | string | number;
type Shown = 'all' | 'errors' | 'warnings';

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
  host: { 'aria-live': 'polite', '[id]': 'id' },
  template: `
    @for (item of shown(); track item.key) {
      <span class="rb-result" [class.rb-detail]="item.isDetail" [attr.data-severity]="item.result.severity">
        @if (template(); as template) {
          <ng-container *ngTemplateOutlet="template; context: { $implicit: item.text, result: item.result }" />
        } @else {
          <span class="rb-icon" role="img" [attr.aria-label]="item.severityLabel"></span>
          <span class="rb-message">{{ item.text }}</span>
        }
      </span>
    }
    @if (pendingText(); as text) {
      <span class="rb-pending">{{ text }}</span>
    }
  `,
  styleUrls: ['./severity.css', './rule-results.css'],
})
export class RuleResults implements DoCheck {
  /** A control, a control's name or index in the enclosing group or array, or a `ValidationContext`. */
  readonly for: InputSignal<Target> = input.required<Target>();
  /** Which messages to show. `'warnings'` is all that does not block, and the pending mark. */
  readonly show: InputSignal<Shown> = input<Shown>('all');

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly container = inject(ControlContainer, { optional: true });
  private readonly presenter = new Presenter();
  private readonly control = signal<AbstractControl | undefined>(undefined);
  private readonly contextResults = signal<readonly RuleResult[]>([]);
  private foundName: string | number | undefined;

  protected readonly id = this.host.id || inject(NEXT_ID)();
  protected readonly template = contentChild<TemplateRef<MessageContext>>(TemplateRef);

  protected readonly shown = computed(() => {
    const control = this.control();
    const show = this.show();
    const failures = control ? this.presenter.visibleFailures(control) : this.contextResults();
    return this.presenter.present(
      failures.filter((failure) => show === 'all' || blocks(failure) === (show === 'errors')),
    );
  });

  protected readonly pendingText = computed(() => {
    const control = this.control();
    if (!control || this.show() === 'errors') return '';
    stateOf(control).track();
    const isAwaited = control.pending && (control.dirty || this.presenter.isDue(control));
    return isAwaited ? this.presenter.say('pending', 'Checking…') : '';
  });

  constructor() {
    effect((onCleanup) => {
      const control = this.control();
      if (control) onCleanup(stateOf(control).watch());
    });
    effect(() => {
      // Under OnPush nothing else has this component checked when its control is replaced.
      const group = this.control()?.parent;
      if (group) stateOf(group).trackStructure();
      untracked(this.ngDoCheck.bind(this));
    });
    effect((onCleanup) => {
      const target = this.for();
      const context = typeof target === 'object' && !(target instanceof AbstractControl) ? target : undefined;
      const read = (): void => {
        this.contextResults.set(
          context?.results.flatMap((result) => (result.isValid ? (result.children ?? []) : result)) ?? [],
        );
      };
      read();
      if (context) onCleanup(context.onChange(read));
    });
    const hasMessages = computed(() => this.shown().length > 0);
    effect((onCleanup) => {
      const control = this.control();
      // Material describes its input by its own error and hint elements, which hold this one.
      if (!control || !hasMessages() || this.host.closest('mat-error, mat-hint')) return;
      const state = stateOf(control);
      const describeBy = (ids: readonly string[]): void => {
        state.describedBy = ids;
        state.notify();
      };
      describeBy([...state.describedBy, this.id]);
      onCleanup(() => {
        describeBy(without(state.describedBy, this.id));
      });
    });
  }

  /** Looks the control up on every check, because a name may come to mean another one. */
  ngDoCheck(): void {
    const control = this.findControl();
    this.control.set(control);
    if (control) stateOf(control).check();
  }

  private findControl(): AbstractControl | undefined {
    const target: unknown = this.for();
    if (target instanceof AbstractControl) return target;
    if (typeof target === 'object' && target && 'onChange' in target) return undefined;
    if (typeof target !== 'string' && typeof target !== 'number') {
      throw new TypeError("<rb-results> needs [for] to be a control, a control's name or a ValidationContext.");
    }
    const group = this.container?.control;
    const control = group?.get(String(target));
    // A control that was there has been removed, and its view is about to follow.
    if (control || this.foundName === target) {
      this.foundName = target;
      return control ?? undefined;
    }
    const advice = group
      ? `The names here are: ${childrenOf(group)
          .map(([key]) => key)
          .join(', ')}.`
      : 'Put it inside [formGroup], or bind the control itself with [for].';
    throw new Error(`<rb-results for="${target}"> found no such control. ${advice}`);
  }
}
