import { type Signal, type WritableSignal, signal, untracked } from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';
import {
  type FieldState,
  type FieldTree,
  MetadataReducer,
  type ValidationError,
  createMetadataKey,
} from '@angular/forms/signals';
import type { ɵField as Field, ɵFormAdapter as FormAdapter } from 'ngx-rulebook';
import { type Path, ɵisObject as isObject, ɵisPlainData as isPlainData } from 'ngx-rulebook/core';
import { ControlView } from './control-view';
import { isOfRule } from './errors';
import { hasFrozenRow, keysOf } from './values';

/** Rules that were applied to a field, as that field and those inside it see them. */
export interface AppliedRules {
  readonly root: SignalField;
  readonly adapter: FormAdapter;
  readonly skips: { readonly isCheckedThoughOff: boolean };
  /** Whether a field's rules do not run. It reads signals. */
  leavesOut(field: SignalField): boolean;
  sourceFor(field: SignalField): Field['sources'][number];
  findingsOf(field: SignalField): { readonly isPending: boolean };
}

/** Lists the rules that `applyRules` has given to a field itself. */
export const APPLIED_RULES = /* @__PURE__ */ createMetadataKey(/* @__PURE__ */ MetadataReducer.list<AppliedRules>());

const fields = /* @__PURE__ */ new WeakMap<object, SignalField>();

/** What this library knows of one of Angular's fields. It lives as long as that does. */
export function fieldOf(state: object): SignalField {
  let field = fields.get(state);
  // A schema's logic gets the same object as the application does, under a read-only type.
  if (!field) fields.set(state, (field = new SignalField(state as FieldState<unknown>)));
  return field;
}

/** The field behind something that a template or the application gave, if that is a field of a signal form. */
export function fieldOfTree(tree: unknown): SignalField | undefined {
  const state: unknown = typeof tree === 'function' && (tree as () => unknown)();
  // Components ask at every check of their view.
  const known = isObject(state) && fields.get(state);
  if (known) return known;
  const own = isObject(state) && 'errorSummary' in state && state['fieldTree'];
  // The tree of a `SignalFormControl` gives a wrapper of the state, whose own tree gives the state itself.
  return typeof own === 'function' ? fieldOf((own as () => object)()) : undefined;
}

/** A field of a signal form, as the components draw it. */
export class SignalField implements Field {
  readonly control: Field['control'] = new ControlView(this);
  readonly submitted: WritableSignal<boolean> = signal(false);
  /** The key of an error, while its input holds text that cannot be read. */
  readonly unreadable: WritableSignal<string | undefined> = signal(undefined);
  /** Rules go into its value, so its fields count even if that is of a class, or is edited by one control. */
  isGroup = false;
  /** Angular does not say what holds a field, so this is noted on the way down. */
  readonly #holder = signal<SignalField | undefined>(undefined);
  #hasHolder = false;

  constructor(readonly state: FieldState<unknown>) {}

  get parent(): SignalField | undefined {
    return this.#holder();
  }

  /** This field and those above it. */
  get lineage(): SignalField[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  get applied(): readonly AppliedRules[] {
    const applied: Signal<AppliedRules[]> | undefined = this.state.metadata(APPLIED_RULES);
    return applied?.() ?? [];
  }

  get sources(): Field['sources'] {
    return this.lineage.flatMap(({ applied }) => applied.map((rules) => rules.sourceFor(this)));
  }

  /** Angular validates no such field. */
  get isSkipped(): boolean {
    const { state } = this;
    return state.disabled() || state.hidden() || state.readonly();
  }

  /** The errors of Angular's own validators, with those inside a value that has no fields of its own here. */
  get otherErrors(): ValidationError[] {
    const { state } = this;
    if (!state.invalid()) return [];
    return [...state.errors(), ...(this.members() ? [] : state.errorSummary())].filter((error) => !isOfRule(error));
  }

  /** A rule or a validator has yet to answer, here or inside. In Angular 21, `pending` looks only one level down. */
  get isPending(): boolean {
    const { state } = this;
    return state.pending() || (!state.valid() && !state.invalid());
  }

  get hasPendingRule(): boolean {
    return this.lineage.some(({ applied }) => applied.some((rules) => rules.findingsOf(this).isPending));
  }

  /** Its input shows text that is not in its value. */
  get holdsText(): boolean {
    const { state } = this;
    const isUnread = !!this.unreadable() || state.errors().some(({ kind }) => kind === 'parse');
    return isUnread || !Object.is(state.controlValue(), state.value());
  }

  /** It stands for a reactive control in the model of a `compatForm`. Angular runs none of a schema's logic on it. */
  get isControl(): boolean {
    return 'control' in this.state;
  }

  /** The elements that `[formField]` has bound to it. */
  get elements(): Element[] {
    return this.state.formFieldBindings().map(({ element }) => element);
  }

  /** One control edits its whole value, as a multiple select does a list. */
  get isBound(): boolean {
    return this.state.formFieldBindings().length > 0;
  }

  /** False once it has left the model, after which Angular throws at most questions about it. */
  get isInForm(): boolean {
    try {
      this.state.name();
      return true;
    } catch {
      return false;
    }
  }

  setUnreadable(key: string | undefined): void {
    this.unreadable.set(key);
  }

  /** Takes up text that `debounce` is holding back. An accessor may then rewrite it, so `isQuiet` spares one that is in use. */
  flush(isQuiet: boolean): void {
    const { controlValue, value, formFieldBindings } = this.state;
    if (Object.is(controlValue(), value())) return;
    const isInUse = formFieldBindings().some(
      ({ element, injector }) =>
        element.contains(element.ownerDocument.activeElement) && injector.get(NG_VALUE_ACCESSOR, null, { self: true }),
    );
    if (!isQuiet || !isInUse) value.set(controlValue());
  }

  /** The keys that lead here from a field above. */
  pathFrom(top: SignalField): Path {
    const { parent } = this;
    if (this === top || !parent) return [];
    const key = this.state.keyInParent();
    return [...parent.pathFrom(top), Array.isArray(parent.state.value()) ? Number(key) : key];
  }

  /** Whether its value has this key, and Angular can make a field for it. */
  holds(key: string | number): boolean {
    const value = this.state.value();
    return isObject(value) && Object.hasOwn(value, key) && !hasFrozenRow(value);
  }

  member(key: string | number): SignalField | undefined {
    const tree = (this.state.fieldTree as unknown as Partial<Record<string | number, FieldTree<unknown>>>)[key];
    const member = typeof tree === 'function' ? fieldOf(tree()) : undefined;
    if (member && !member.#hasHolder) {
      member.#hasHolder = true;
      untracked(() => {
        member.#holder.set(this);
      });
    }
    return member;
  }

  /** The fields directly inside, with their keys. Angular would make one for every byte of a file's content, if asked. */
  members(): [string | number, SignalField][] | undefined {
    const value = this.isInForm && this.state.value();
    if (!isObject(value) || !(this.isGroup || (!this.isBound && this.#isWalkable(value)))) return undefined;
    return keysOf(value).flatMap((key) => {
      const member = this.member(key);
      return member ? [[key, member]] : [];
    });
  }

  children(): [string | number, SignalField][] | undefined {
    return this.isBound ? undefined : this.members();
  }

  /** This field and all beneath it, each before its members. */
  withMembers(): SignalField[] {
    return [this, ...(this.members() ?? []).flatMap(([, member]) => member.withMembers())];
  }

  /** Everything here is a signal. Asking for the errors has the rules run, which is how a new field learns its parent. */
  track(): void {
    if (!this.#hasHolder) untracked(() => this.isInForm && this.state.errors());
  }

  /** A value that holds itself would be followed for ever. */
  #isWalkable(value: object): boolean {
    return (
      isPlainData(value) && !hasFrozenRow(value) && !this.parent?.lineage.some(({ state }) => state.value() === value)
    );
  }
}
