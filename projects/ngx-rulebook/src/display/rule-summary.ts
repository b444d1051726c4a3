import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  type InputSignal,
  TemplateRef,
  afterEveryRender,
  afterNextRender,
  computed,
  contentChild,
  effect,
  inject,
  input,
  signal,
} from '@angular/core';
import { ɵblocks as blocks } from 'ngx-rulebook/core';
import type { FormValidation } from '../binding/form-validation';
import { stateOf, without } from '../controls/control-state';
import { focusInput } from '../controls/screen';
import { isFromServer } from '../server/source';
import { Presenter } from './presenter';
import type { MessageContext } from './rule-results';
import { fieldsOf, locate } from './summary-fields';

type Summarized = Pick<FormValidation, 'form' | 'submitted' | 'results'>;

/**
 * Lists a form's failures after a submit, in the order of the screen, as links to their fields. It takes the focus when
 * a submit fails.
 *
 * @example
 * <rb-summary [for]="validation" />
 */
@Component({
  selector: 'rb-summary',
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { tabindex: '-1', role: 'group', '[attr.aria-label]': 'items().length ? title() : null' },
  template: `
    @if (items().length) {
      <div class="rb-summary" [attr.data-severity]="isBlocked() ? 'Exception' : 'Warning'">
        <h2 class="rb-title">{{ title() }}</h2>
        <ul>
          @for (item of items(); track item.key) {
            <li class="rb-result" [attr.data-severity]="item.result.severity">
              <span class="rb-icon" role="img" [attr.aria-label]="item.severityLabel"></span>
              @if (item.input; as input) {
                <a class="rb-message" [href]="'#' + input.id" (click)="$event.preventDefault(); focusInput(input)">
                  <ng-container *ngTemplateOutlet="template() ?? line; context: item.context" />
                </a>
              } @else {
                <span class="rb-message">
                  <ng-container *ngTemplateOutlet="template() ?? line; context: item.context" />
                </span>
              }
            </li>
          }
        </ul>
      </div>
    }
    <ng-template #line let-text let-label="label">{{ label ? label + ': ' + text : text }}</ng-template>
  `,
  styleUrls: ['./severity.css', './rule-summary.css'],
})
export class RuleSummary {
  /** What `bindRules` returned. */
  readonly for: InputSignal<Summarized> = input.required<Summarized>();

  private readonly presenter = new Presenter();
  /** Labels and their order are read from the page, and this changes when they do. */
  private readonly screen = signal('');

  private readonly fields = computed(() => {
    const { form, submitted, results } = this.for();
    const isSubmitted = submitted();
    if (!isSubmitted && !results().some(isFromServer)) return [];
    stateOf(form).track();
    return fieldsOf(form, [], (failure) => isSubmitted || isFromServer(failure));
  });

  protected readonly focusInput = focusInput;
  protected readonly template = contentChild<TemplateRef<MessageContext & { label: string }>>(TemplateRef);

  protected readonly items = computed(() => {
    this.screen();
    return locate(this.fields()).flatMap(({ path, failures, input, label }) =>
      this.presenter.present(failures).map((shown) => ({
        ...shown,
        input,
        key: JSON.stringify([path, shown.key]),
        context: { $implicit: shown.text, result: shown.result, label },
      })),
    );
  });

  protected readonly isBlocked = computed(() => this.items().some(({ result }) => blocks(result)));

  protected readonly title = computed(() =>
    this.isBlocked()
      ? this.presenter.say('summaryErrors', 'There is a problem')
      : this.presenter.say('summaryWarnings', 'Please note'),
  );

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const injector = inject(Injector);
    const takeFocus = (): void => {
      afterNextRender(host.focus.bind(host, undefined), { injector });
    };
    effect((onCleanup) => {
      const state = stateOf(this.for().form);
      state.summaries = [...state.summaries, takeFocus];
      onCleanup(() => (state.summaries = without(state.summaries, takeFocus)));
    });
    afterEveryRender(() => {
      this.screen.set(JSON.stringify(locate(this.fields()).map(({ path, label, input }) => [path, label, !input])));
    });
  }
}
