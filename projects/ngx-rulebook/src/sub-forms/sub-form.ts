import { ChangeDetectorRef, Injector, NgZone, inject, untracked } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import {
  type Path,
  type RuleResult,
  type ɵFormPlace as FormPlace,
  ɵRefusedPart as RefusedPart,
  ɵareAlike as areAlike,
  ɵisUnchecked as isUnchecked,
} from 'ngx-rulebook/core';
import { Subscription } from 'rxjs';
import { ControlLink, linksOf } from '../binding/control-link';
import { ReactiveForm } from '../binding/reactive-form';
import { controlsIn, isContainer, pathTo } from '../controls/children';
import { type InnerForm, type ResultSource, stateOf, without } from '../controls/control-state';
import { failuresOf } from '../field/failures';
import type { FormEvents } from '../submit/form-adapter';
import { retryBeneath } from '../submit/retry';
import { Flags } from './flags';
import { type InnerStatus, OuterStatus, SUB_FORM_ERROR } from './outer-status';
import { injectUnseenMessages } from './unseen-messages';

/**
 * An accessor's form, joined to the outer control. It is bound with no rules, so that a submit reaches it as it does any
 * inner binding, and that binding takes the outer control's failures as it would a server's errors.
 * Make it in the accessor's injection context.
 */
export class SubForm implements InnerForm, FormEvents {
  readonly partAt = RefusedPart.at.bind(RefusedPart);
  /** Lets a retry of the outer control reach the inner ones. */
  readonly #source: ResultSource = { results: [], isRequired: false, retry: this.#retryInside.bind(this) };
  readonly #view = inject(ChangeDetectorRef);
  readonly #zone = inject(NgZone);
  readonly #unseenIn = injectUnseenMessages();
  readonly #flags: Flags;
  readonly #adapter: ReactiveForm;
  #outer: { readonly status: OuterStatus; readonly listening: Subscription } | undefined;
  /** The outer control's failures that the inner form has, and the value that they are about. */
  #handed: readonly RuleResult[] = [];
  #handedFor: unknown;
  /** The two forms are being settled, so their events bring no news. */
  #isBusy = false;
  #isScheduled = false;

  constructor(readonly group: AbstractControl) {
    this.#flags = new Flags(group);
    this.#adapter = new ReactiveForm(group, [], {}, inject(Injector), this);
    this.#adapter.refresh(false);
  }

  get control(): AbstractControl | undefined {
    return this.#outer?.status.control;
  }

  get top(): FormPlace {
    return this.#adapter.checker.root;
  }

  attach(control: AbstractControl): void {
    this.#detach();
    const state = stateOf(control);
    const status = new OuterStatus(control, this, this.#zone);
    const listening = new Subscription(state.watch(this.settle.bind(this)));
    listening.add(this.#flags.followResets(control));
    // This comes after `valueChanges`, so the accessor has passed the value on by then.
    listening.add(this.group.statusChanges.subscribe(this.settle.bind(this)));
    this.#outer = { status, listening };
    state.subForm = this;
    state.sources = [...state.sources, this.#source];
    notifyFrom(control);
    this.settle();
  }

  /** Brings both forms into line with each other. */
  settle(): void {
    const status = this.#outer?.status;
    if (!status || this.#isBusy) return;
    const { control } = status;
    this.#isBusy = true;
    try {
      const changes = untracked(() => [this.#flags.follow(control), this.#handDown(control), status.update()]);
      if (changes.includes(true)) this.#view.markForCheck();
    } finally {
      this.#isBusy = false;
    }
  }

  destroy(): void {
    this.#detach();
    this.#adapter.destroy();
  }

  keep(failures: readonly RuleResult[]): RuleResult[] {
    const { group, control = group } = this;
    const handed = this.#failuresInside(control);
    for (const inner of controlsIn(group)) stateOf(inner).track();
    // Text that cannot be read is noticed by the outer control too, since the input's events bubble.
    const isInner = (failure: RuleResult): boolean =>
      handed.has(failure) || failure.name === SUB_FORM_ERROR || failure.name.startsWith('unreadable');
    const ofWhole = failuresOf(stateOf(group)).map((failure) =>
      failure.path.length ? { ...failure, path: [...pathTo(control), ...failure.path] } : failure,
    );
    return [...failures.filter((failure) => !isInner(failure)), ...ofWhole];
  }

  unseen(): RuleResult[] {
    return this.#unseenIn(stateOf(this.group));
  }

  /** The user has pressed Retry under an inner field, whose message may be one of the outer control's. */
  retry(): void {
    for (const source of this.control ? stateOf(this.control).sources : []) {
      if (source.results.some(isUnchecked)) source.retry?.();
    }
  }

  revealerOf(pathOfField: () => Path): (() => Promise<void>) | undefined {
    const outer = this.#outerLinks.flatMap(
      ({ owner, place }) => owner.events.revealerOf(() => [...place.path, ...pathOfField()]) ?? [],
    );
    const revealAll = async (): Promise<void> => {
      for (const reveal of outer) await reveal();
    };
    return outer.length ? revealAll : undefined;
  }

  /** Angular may be in the middle of validating either form, so the work waits for a microtask. */
  onUpdate(): void {
    stateOf(this.group).notify();
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    void Promise.resolve().then(() => {
      this.#isScheduled = false;
      this.settle();
    });
  }

  onReset(): void {
    stateOf(this.group).setSubmitted(false);
  }

  /** Whether one of the inner bindings is waiting for a rule, and so will tell when that has answered. */
  get willTell(): boolean {
    return controlsIn(this.group).some((control) => linksOf(control).some(({ place }) => place.isPending));
  }

  #retryInside(): void {
    retryBeneath(this.#adapter);
  }

  get #outerLinks(): ControlLink[] {
    return this.control ? linksOf(this.control) : [];
  }

  #detach(): void {
    const outer = this.#outer;
    if (!outer) return;
    const { control } = outer.status;
    const state = stateOf(control);
    this.#outer = undefined;
    outer.listening.unsubscribe();
    if (state.subForm === this) state.subForm = undefined;
    state.sources = without(state.sources, this.#source);
    outer.status.release();
    notifyFrom(control);
  }

  #handDown(control: AbstractControl): boolean {
    const { checker } = this.#adapter;
    const { serverErrors } = checker;
    const found = this.#failuresInside(control);
    const failures = [...found.keys()];
    // The binding drops a failure when its field is edited, though the outer rules may still find it.
    const isKept = serverErrors.placed.length + serverErrors.unplaced.length === failures.length;
    const isSame = areAlike(failures, this.#handed, 1) && (!failures.length || control.value === this.#handedFor);
    if (isKept && isSame) return false;
    this.#handed = failures;
    this.#handedFor = control.value;
    this.#adapter.settle();
    serverErrors.set([...found.values()], checker.noteForm());
    // It is for the outer form to say whether they stop a submit.
    serverErrors.letPass();
    this.#adapter.refresh(false);
    stateOf(this.group).notify();
    return true;
  }

  /** The outer failures that belong inside, each with a copy whose path starts at the inner form. */
  #failuresInside(control: AbstractControl): Map<RuleResult, RuleResult> {
    const takesWhole = !isContainer(this.group);
    const found = new Map<RuleResult, RuleResult>();
    for (const source of stateOf(control).sources) {
      const depth = source instanceof ControlLink ? source.depth : 0;
      for (const failure of source.results) {
        const path = failure.path.slice(depth);
        if (path.length || takesWhole) found.set(failure, { ...failure, path });
      }
    }
    return found;
  }

  /** What was handed down does not count: the outer control has those errors already, and they would chase each other. */
  ownStatus(): InnerStatus {
    const controls = controlsIn(this.group).filter(({ enabled }) => enabled);
    const hasOwnError = (control: AbstractControl): boolean => {
      const handed = this.#adapter.placeOf(control)?.failures ?? [];
      return Object.keys(control.errors ?? {}).some((key) => !handed.some(({ name }) => name === key));
    };
    if (controls.some(hasOwnError)) return 'INVALID';
    return controls.some(({ pending }) => pending) ? 'PENDING' : 'VALID';
  }
}

/** A summary follows only its form, and has to hear that a field has gained or lost its children. */
function notifyFrom(control: AbstractControl | null): void {
  for (let above = control; above; above = above.parent) stateOf(above).notify();
}
