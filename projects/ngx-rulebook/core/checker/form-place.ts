import { NONE } from '../answers/call';
import { withFixedPath } from '../answers/moving-paths';
import { Place } from '../answers/place';
import { isObject } from '../run/plain-data';
import type { Key, Path, RuleResult } from '../report/result';
import { areAlike } from './content';

/** The places of groups and lists, by the objects that are their values. */
export const containers = /* @__PURE__ */ new WeakMap<object, FormPlace>();

/** Counts the times that a field was given an object, which may have changed without its identity showing it. */
export const revisions = /* @__PURE__ */ new WeakMap<object, number>();

/**
 * A field, a group or a list of a form, with what the rules say of it. Its adapter keeps it up to date, and finds its own
 * part in `owner`. The value of a group or a list is changed in place, so an edit copies nothing.
 */
export class FormPlace<Owner = unknown> extends Place {
  declare readonly parent: FormPlace<Owner> | undefined;
  key: Key = '';
  /** What a group or a list holds, in order. Undefined for a single field. */
  members: readonly FormPlace<Owner>[] | undefined;
  /** Something here or beneath has changed. Only the root's is reset, by a check. */
  isChanged = true;
  /** The failures that land here. Their paths change as rows move, so only `failures` may be kept or shown. */
  found: readonly RuleResult[] = NONE;
  isPending = false;
  /** The names of the `required` rules that are in force. */
  requiredAs: readonly string[] = NONE;
  /** Grows when a path may have come to lead elsewhere, though no value has changed. Only the root's is used. */
  routing = 0;
  #refusesErrors = false;
  /** What `failures` has given, until its readers are told of a change. */
  #lastRead: readonly RuleResult[] | undefined;
  #byName: Map<Key, FormPlace<Owner>> | undefined;
  #copy: object | undefined;

  constructor(
    readonly owner: Owner,
    kind: 'field' | 'group' | 'list',
    parent?: FormPlace<Owner>,
  ) {
    super(parent, true);
    this.setKind(kind);
  }

  /** Makes it an empty place of this kind. In a signal form that may change, as when a group becomes `null`. */
  setKind(kind: 'field' | 'group' | 'list'): void {
    this.memo = undefined;
    this.members = this.#byName = undefined;
    if (kind === 'field') return;
    this.members = [];
    containers.set((this.value = kind === 'list' ? [] : {}), this);
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** The failures that land here, as plain data. */
  get failures(): readonly RuleResult[] {
    return (this.#lastRead ??= this.found.length ? this.found.map(withFixedPath) : NONE);
  }

  /** Someone has read the failures, and their row has moved since. */
  get hasStalePaths(): boolean {
    return !!this.#lastRead?.some(({ path }, index) => !areAlike(path, this.found[index].path, 1));
  }

  /** Its rules run, but what they say lands on the place above. */
  get takesNoErrors(): boolean {
    return this.#refusesErrors;
  }

  set takesNoErrors(refuses: boolean) {
    if (refuses !== this.#refusesErrors) this.#root.routing++;
    this.#refusesErrors = refuses;
  }

  /** The place that stands for this one's field now, or undefined while that is out. An adapter also follows a move. */
  get current(): FormPlace | undefined {
    return this.parent ? this.parent.member(this.key) : this;
  }

  /** It is a list, or stands in one. */
  get isListed(): boolean {
    return (!!this.members && Array.isArray(this.value)) || !!this.parent?.isListed;
  }

  /** The value as it is now, with frozen groups and lists. Those that have not changed are shared with the last one. */
  get snapshot(): unknown {
    const { members, value } = this;
    if (!members) return value;
    return (this.#copy ??= Object.freeze(
      Array.isArray(value)
        ? members.map(({ snapshot }) => snapshot)
        : Object.fromEntries(members.map(({ key, snapshot }) => [key, snapshot])),
    ));
  }

  member(key: Key): FormPlace<Owner> | undefined {
    return this.#byName ? this.#byName.get(typeof key === 'string' ? key : String(key)) : this.members?.[Number(key)];
  }

  override find(key: Key, holder?: unknown): Place | undefined {
    return (holder === this.value ? this.member(key) : undefined) ?? super.find(key);
  }

  /** Where a failure at this path lands: on its field, or on the nearest enabled place above. */
  route(path: Path, from = 0): FormPlace<Owner> {
    const member = from < path.length ? this.member(path[from]) : undefined;
    return member && !member.isDisabled && !member.takesNoErrors ? member.route(path, from + 1) : this;
  }

  /** Takes a field's value. The same one counts as a change too if it is an object, or if code has been asked about it. */
  setValue(value: unknown): void {
    if (Object.is(value, this.value) && !isObject(value) && !this.calls.length) return;
    this.value = value;
    if (isObject(value)) revisions.set(value, (revisions.get(value) ?? 0) + 1);
    // Only a group or a list has members.
    if (this.holder) (this.holder as Record<Key, unknown>)[this.key] = value;
    this.revise();
    this.#change();
  }

  setDisabled(isDisabled: boolean): void {
    if (isDisabled === this.isDisabled) return;
    this.isDisabled = isDisabled;
    for (let above = this.parent; above; above = above.parent) above.memo = undefined;
    this.#root.isChanged = true;
    this.#root.routing++;
  }

  /** Takes what the rules say of it, and says whether that is news. */
  setFindings(failures: readonly RuleResult[], isPending: boolean): boolean {
    const isNews = isPending !== this.isPending || !areAlike(failures, this.#lastRead ?? this.found, 3);
    this.found = failures;
    this.isPending = isPending;
    if (isNews) this.#lastRead = undefined;
    return isNews;
  }

  /** Takes the members of a group, with their names, or those of a list. */
  setMembers(members: readonly FormPlace<Owner>[], names?: readonly string[]): void {
    // Only a group or a list is given members.
    const value = this.value as Record<Key, unknown>;
    if (names) for (const name of Object.keys(value)) Reflect.deleteProperty(value, name);
    else value['length'] = members.length;
    members.forEach((member, index) => {
      const key = names?.[index] ?? index;
      member.key = key;
      member.holder = value;
      value[key] = member.value;
    });
    this.members = members;
    this.#byName = names && new Map(members.map((member) => [member.key, member]));
    this.#change();
  }

  override revise(): void {
    super.revise();
    for (const member of this.members ?? NONE) member.revise();
  }

  get #root(): FormPlace<Owner> {
    return this.parent ? this.parent.#root : this;
  }

  #change(): void {
    this.isChanged = true;
    this.memo = undefined;
    this.#copy = undefined;
    if (this.parent) this.parent.#change();
  }
}
