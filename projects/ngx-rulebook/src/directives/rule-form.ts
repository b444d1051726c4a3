import {
  type AfterViewInit,
  ChangeDetectorRef,
  Directive,
  type DoCheck,
  Injector,
  type InputSignal,
  type OnDestroy,
  type Signal,
  computed,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { type AbstractControl, ControlContainer, NgForm } from '@angular/forms';
import { type Path, type RuleLike, type RuleResult, ɵareAlike as areAlike, ɵtoNode as toNode } from 'ngx-rulebook/core';
import type { Observable } from 'rxjs';
import type { BindOptions } from '../submit/bind-options';
import type { FormValidation, ServerErrorOptions, SubmitOptions, SubmitResult } from '../submit/form-validation';
import { ReactiveForm } from '../binding/reactive-form';
import { Validation } from '../submit/validation';

/** A binding, with what it was made from. */
interface Bound<T> {
  readonly validation: FormValidation<NonNullable<T>>;
  readonly adapter: ReactiveForm;
  readonly options: BindOptions;
  rules: RuleLike<T>;
}

/**
 * Binds rules to the form of an `NgForm` or a `[formGroup]`, and offers all that `bindRules` returns.
 *
 * @example
 * <form [rbRules]="rules" #v="rbRules" (ngSubmit)="v.submit(save)">
 */
@Directive({ selector: '[rbRules]', exportAs: 'rbRules' })
export class RuleForm<T = unknown> implements FormValidation<NonNullable<T>>, DoCheck, AfterViewInit, OnDestroy {
  /** The rules for the form's raw value. */
  readonly rbRules: InputSignal<RuleLike<T>> = input.required<RuleLike<T>>();
  /** The options of `bindRules`. A change of any but `reveal` starts a new binding. */
  readonly rbOptions: InputSignal<BindOptions> = input<BindOptions>({});

  readonly results: Signal<readonly RuleResult[]> = this.#follow(({ results }) => results(), []);
  readonly errors: Signal<readonly RuleResult[]> = this.#follow(({ errors }) => errors(), []);
  readonly warnings: Signal<readonly RuleResult[]> = this.#follow(({ warnings }) => warnings(), []);
  readonly pending: Signal<boolean> = this.#follow(({ pending }) => pending(), false);
  readonly isValid: Signal<boolean> = this.#follow(({ isValid }) => isValid(), false);
  readonly submitted: Signal<boolean> = this.#follow(({ submitted }) => submitted(), false);
  readonly submitting: Signal<boolean> = this.#follow(({ submitting }) => submitting(), false);

  readonly #container = injectFormDirective();
  readonly #injector = inject(Injector);
  readonly #view = inject(ChangeDetectorRef);
  readonly #bound = signal<Bound<T> | undefined>(undefined);
  #isDestroyed = false;

  get form(): AbstractControl {
    // A form directive is without its control only until Angular has set its inputs.
    return this.#container.control as AbstractControl;
  }

  ngDoCheck(): void {
    if (this.#bound() || !(this.#container instanceof NgForm)) this.#update();
  }

  /** `ngModel` inputs join their form in a microtask, and until then the rules would judge an empty object. */
  ngAfterViewInit(): void {
    void Promise.resolve().then(() => {
      this.#update();
      this.#view.markForCheck();
    });
  }

  ngOnDestroy(): void {
    this.destroy();
  }

  /** Rules for an object also take `null`, which a form's value never is. */
  submit<R>(
    action: (value: NonNullable<T>) => R | PromiseLike<R> | Observable<R>,
    options?: SubmitOptions,
  ): Promise<SubmitResult<R>> {
    return this.#current().submit(action, options);
  }

  check(...parts: readonly (AbstractControl | string | Path)[]): Promise<boolean> {
    return this.#current().check(...parts);
  }

  settled(): Promise<void> {
    return this.#current().settled();
  }

  retry(): void {
    this.#current().retry();
  }

  setServerErrors(body: unknown, options?: ServerErrorOptions): void {
    this.#current().setServerErrors(body, options);
  }

  destroy(): void {
    this.#isDestroyed = true;
    untracked(this.#bound)?.validation.destroy();
  }

  #current(): FormValidation<NonNullable<T>> {
    const bound = untracked(() => this.#update());
    if (!bound) throw new Error('This [rbRules] has no form: it is destroyed, or has not been drawn yet.');
    return bound.validation;
  }

  /** Brings the binding into line with the inputs. New rules keep it, and so a running submit and a server's errors. */
  #update(): Bound<T> | undefined {
    const before = this.#bound();
    if (this.#isDestroyed || !this.#container.control) return before;
    const rules = this.rbRules();
    const options = this.rbOptions();
    const isSame = before?.adapter.form === this.form && areSame(before.options, options);
    const bound = isSame ? before : this.#bind(rules, options);
    if (bound.rules !== rules) {
      const { checker } = bound.adapter;
      checker.rule = toNode((bound.rules = rules));
      checker.root.isChanged = true;
      bound.adapter.refresh(false);
    }
    // The old one goes last, since a form that is left with no binding forgets that it was submitted.
    if (!isSame) before?.validation.destroy();
    this.#bound.set(bound);
    return bound;
  }

  #bind(rules: RuleLike<T>, options: BindOptions): Bound<T> {
    const { form } = this;
    const injector = options.injector ?? this.#injector;
    const { rbOptions } = this;
    const liveOptions = {
      ...options,
      get reveal(): BindOptions['reveal'] {
        return rbOptions().reveal;
      },
    };
    let adapter!: ReactiveForm;
    const validation = new Validation<NonNullable<T>, AbstractControl>(
      form,
      (events) => (adapter = new ReactiveForm(form, rules, options, injector, events)),
      injector,
      liveOptions,
    );
    return { validation, adapter, options, rules };
  }

  /** A signal of whichever binding is in force. It asks at each read, since a binding finishes its work then. */
  #follow<V>(read: (validation: FormValidation<NonNullable<T>>) => V, unbound: V): Signal<V> {
    const readNow = (): V => {
      const bound = this.#bound();
      return bound ? read(bound.validation) : unbound;
    };
    return Object.assign(readNow, computed(readNow));
  }
}

function injectFormDirective(): ControlContainer {
  const container = inject(ControlContainer, { self: true, optional: true });
  if (container && Object.is(container.formDirective, container)) return container;
  throw new Error('[rbRules] needs a form on its element. Add [formGroup] or, for ngModel, import FormsModule.');
}

function areSame(a: BindOptions, b: BindOptions): boolean {
  const lasting = ({ injector, concurrency, tags, serverErrors }: BindOptions): unknown[] =>
    [injector, concurrency, tags?.length, tags, serverErrors].flat();
  return a === b || areAlike(lasting(a), lasting(b), 1);
}
