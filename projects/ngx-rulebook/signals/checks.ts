import { type Injector, type Signal, computed, signal, untracked } from '@angular/core';
import { ɵLiveChecker as LiveChecker } from 'ngx-rulebook';
import type { RunOptions, ɵAnyRule as AnyRule } from 'ngx-rulebook/core';
import { FieldPlace, type PlaceTree } from './field-place';
import { objectFields } from './object-fields';
import type { Shape } from './shape';
import type { SignalField } from './signal-field';

/** Skipping a field may change what another's `disabled` reads. Fields that flip each other get this many rounds. */
const MOST_ROUNDS = 10;

/** What `applyRules` was given. */
export interface RuleSetup {
  readonly rule: AnyRule;
  readonly shape: Shape | undefined;
  readonly options: RunOptions;
  /** The rules are those of a whole form. */
  readonly isWhole?: boolean;
}

/** What the checks need of their form's adapter. */
export interface ChecksOwner {
  readonly root: SignalField;
  /** Whether a field's rules should not run. It reads signals. */
  leavesOut(field: SignalField): boolean;
  /** A check is about to be made, perhaps while someone is reading a signal. */
  onCheck(): void;
  /** An answer has come, or a signal that a rule read has changed. */
  onStale(): void;
}

/**
 * Runs a checker whenever someone reads findings that are out of date, so that errors never lag behind the model.
 *
 * `disabled(b, a.invalid())` would be a cycle if each field's errors depended on which fields are skipped. So a single
 * field reads `checked`, which goes by what was last known of that, and only the form as a whole reads `settled`.
 */
export class Checks {
  readonly checker: LiveChecker;
  readonly top: FieldPlace;

  /** Changes when a place has other findings, or another field. */
  readonly checked: Signal<unknown> = computed(() => {
    this.#lastCheck();
    return this.#findings;
  });

  /** Changes with every check, and is sure of which fields are skipped. */
  readonly settled: Signal<unknown> = computed(() => {
    for (let round = 0; round < MOST_ROUNDS && this.#skip(this.#toSkip()); round++) this.#invalidate();
    return this.#lastCheck();
  });

  readonly #tree: PlaceTree = { places: new WeakMap(), controls: [] };
  /** Changes when something has happened that no other signal tells of. */
  readonly #revision = signal({});

  /** Brings the places up to date. It changes when fields come, go or move. */
  readonly #layout = computed(() => {
    this.#revision();
    if (this.#isStopped) return undefined;
    const { root } = this.#owner;
    const value = root.state.value();
    this.#tree.controls = [];
    if (untracked(() => this.top.follow(value, root, this.#setup.shape))) this.#findings = this.#fields = {};
    this.#trackValue();
    return this.#fields;
  });

  readonly #lastCheck = computed(() => {
    const { checker } = this;
    this.#revision();
    if (!this.#layout()) return (this.#findings = {});
    this.#trackValue();
    untracked(() => {
      if (!checker.isStale) return;
      this.#owner.onCheck();
      if (checker.check().length) this.#findings = {};
    });
    checker.trackSignals();
    return checker.found;
  });

  readonly #toSkip = computed(() => (this.#layout() ? this.#skippedIn(this.top) : this.#skipped));
  #skipped: readonly FieldPlace[] = [];
  // A new object stands for a change.
  #fields = {};
  #findings = {};
  #hasEnabled = false;
  #isStopped = false;
  readonly #owner: ChecksOwner;
  readonly #setup: RuleSetup;

  constructor(owner: ChecksOwner, setup: RuleSetup, injector: Injector | undefined) {
    this.#owner = owner;
    this.#setup = setup;
    this.top = new FieldPlace(this.#tree);
    this.checker = new LiveChecker(
      this.top,
      setup.rule,
      { ...setup.options, fields: objectFields },
      injector,
      owner.onStale.bind(owner),
    );
  }

  /** Whether something changed in the middle of a reading, whose reader may so have missed it. */
  get isBehind(): boolean {
    return this.#hasEnabled || this.checker.isStale || !Object.is(this.top.original, this.#owner.root.state.value());
  }

  /** The fields that stand for reactive controls, as of the last reading of `checked`. */
  get controls(): readonly SignalField[] {
    return this.#tree.controls;
  }

  /** A field's place, as of the last reading of `checked`. One inside a value that is checked as a whole has none. */
  placeOf(field: SignalField): FieldPlace | undefined {
    return this.#tree.places.get(field);
  }

  /** Angular is validating this field, so neither it nor any above it is skipped, whatever was last known. */
  noteEnabled(field: SignalField): void {
    for (let place = this.placeOf(field); place; place = place.parent) {
      if (!place.isDisabled) continue;
      place.setDisabled(false);
      this.#invalidate();
      this.#hasEnabled = true;
    }
  }

  /** Looks at the whole model again, and checks it if need be. */
  refresh(isAfresh: boolean): void {
    this.#hasEnabled = false;
    this.#invalidate();
    untracked(this.settled);
    if (!isAfresh || this.#isStopped) return;
    if (untracked(() => this.checker.checkAfresh()).length) this.#findings = {};
    this.#invalidate();
  }

  /** Has a field's async rules asked again. */
  reload(field: SignalField): void {
    const place = this.placeOf(field);
    if (!place) return;
    this.checker.reload(place);
    this.#invalidate();
  }

  /** Ends every request. The places keep their last failures. */
  stop(): void {
    this.#isStopped = true;
    for (const place of this.top.withMembers()) place.isPending = false;
    this.checker.stop();
    this.#invalidate();
  }

  #trackValue(): void {
    for (const { state } of [this.#owner.root, ...this.#tree.controls]) state.value();
  }

  #invalidate(): void {
    untracked(() => {
      this.#revision.set({});
    });
  }

  #skippedIn(place: FieldPlace): FieldPlace[] {
    if (place.field && this.#owner.leavesOut(place.field)) return [place];
    return place.members?.flatMap((member) => this.#skippedIn(member)) ?? [];
  }

  /** Makes these the places that are skipped, and says whether that is news. */
  #skip(places: readonly FieldPlace[]): boolean {
    const wanted = new Set(places);
    const changed = [...this.#skipped, ...places].filter((place) => place.isDisabled !== wanted.has(place));
    for (const place of changed) place.setDisabled(wanted.has(place));
    this.#skipped = places;
    return changed.length > 0;
  }
}
