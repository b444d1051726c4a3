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
  computed,
  contentChild,
  inject,
  input,
  signal,
} from '@angular/core';
import { ɵblocks as blocks } from 'ngx-rulebook/core';
import type { FormValidation } from '../submit/form-validation';
import { isFromServer } from '../server/source';
import type { Field } from '../field/field';
import { fieldOf } from '../controls/field-of';
import { type Place, focusFirst } from '../page/focus';
import { followField } from '../page/follow-field';
import { type Line, linesOf } from '../field/lines';
import type { MessageContext } from './rule-results';
import { canReveal } from '../page/screen-order';
import { SummaryFocus } from './summary-focus';
import { steady } from './steady';
import { type Entry, entriesOf, locate } from '../page/summary-entries';
import { summariesOf } from '../page/views';
import { injectWording } from '../field/wording';

type Summarized = Pick<FormValidation, 'submitted' | 'results'> & { readonly form: object };

/** One line of the list. */
interface Item extends Line {
  readonly label: string;
  /** Where its link leads, if it has one. */
  readonly target: Place | undefined;
  readonly href: string;
}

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
              @if (item.target; as target) {
                <a class="rb-message" [href]="item.href" (click)="follow($event, target)">
                  <ng-container *ngTemplateOutlet="template() ?? line; context: item" />
                </a>
              } @else {
                <span class="rb-message">
                  <ng-container *ngTemplateOutlet="template() ?? line; context: item" />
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
export class RuleSummary implements DoCheck {
  /** What `bindRules` or `validationOf` returned. */
  readonly for: InputSignal<Summarized> = input.required<Summarized>();

  protected readonly template: Signal<TemplateRef<MessageContext & { label: string }> | undefined> =
    contentChild(TemplateRef);
  protected readonly items: Signal<readonly Item[]> = steady(() => {
    this.#screen();
    return locate(this.#entries()).flatMap(({ field, part, path, failures, element, label }) =>
      linesOf(failures, this.#word).map((line) => ({
        ...line,
        label,
        key: JSON.stringify([path, line.key]),
        target: field && (element || canReveal(field)) ? { field, part } : undefined,
        href: `#${element?.id ?? ''}`,
      })),
    );
  });
  protected readonly isBlocked: Signal<boolean> = computed(() => this.items().some(({ result }) => blocks(result)));
  protected readonly title: Signal<string> = computed(() =>
    this.#word(this.isBlocked() ? 'summaryErrors' : 'summaryWarnings'),
  );

  readonly #word = injectWording();
  readonly #form: Signal<Field | undefined>;
  readonly #check: () => void;
  /** Labels and their order are read from the page, and this changes when they do. */
  readonly #screen = signal('');

  readonly #entries = computed((): Entry[] => {
    const { submitted, results } = this.for();
    const form = this.#form();
    const isSubmitted = submitted();
    if (!form || (!isSubmitted && !results().some(isFromServer))) return [];
    form.track();
    return entriesOf(form, [], (failure) => isSubmitted || isFromServer(failure));
  });

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const focus = new SummaryFocus(
      host,
      () => this.items().length > 0,
      () => this.#form(),
    );
    [this.#form, this.#check] = followField(() => fieldOf(this.for().form), summariesOf, focus.take.bind(focus));
    afterEveryRender(() => {
      this.#screen.set(
        JSON.stringify(locate(this.#entries()).map(({ path, label, element }) => [path, label, !element])),
      );
      focus.afterRender();
    });
  }

  ngDoCheck(): void {
    this.#check();
  }

  protected follow(click: Event, target: Place): void {
    click.preventDefault();
    focusFirst(() => [target]);
  }
}
