import { DestroyRef, Injector, type Signal, effect, inject, untracked } from '@angular/core';
import {
  FORM_FIELD,
  type FieldContext,
  type PathKind,
  type SchemaPath,
  type SchemaPathRules,
  apply,
  metadata,
} from '@angular/forms/signals';
import { type ɵFilled as Filled, ɵotherForms as otherForms } from 'ngx-rulebook';
import { type RuleLike, type RunOptions, ɵholdsAsync as holdsAsync, ɵtoNode as toNode } from 'ngx-rulebook/core';
import { attach } from './attach';
import type { RuleSetup } from './checks';
import { managedKey } from './managed-key';
import { type Shape, shapeOf } from './shape';
import { APPLIED_RULES, type SignalField, fieldOf, fieldOfTree } from './signal-field';
import { SignalForm } from './signal-form';

/**
 * Applies a rule tree to a signal form, or to a part of one. Each failure becomes an error of its field, whose `kind` is
 * the rule's name. Disabled, hidden and read-only fields are skipped.
 *
 * @example
 * readonly form = form(this.model, (path) => applyRules(path, signupRules));
 */
export function applyRules<T, Kind extends PathKind = PathKind.Root>(
  path: SchemaPath<T, SchemaPathRules.Supported, Kind>,
  rule: NoInfer<RuleLike<Filled<T>>>,
  options: Pick<RunOptions, 'tags' | 'concurrency'> = {},
): void {
  if (typeof path !== 'object' || !(path as unknown)) {
    throw new TypeError('applyRules takes a path, and then its rules: form(model, (path) => applyRules(path, rules)).');
  }
  const node = toNode(rule);
  const setup: RuleSetup = { rule: node, shape: shapeOf(node), options };
  const injector = inject(Injector);
  const owner = inject(DestroyRef);
  // This is how the components take signal forms' fields without importing them.
  otherForms.fieldOf = fieldOfTree;
  otherForms.fieldAt = (element): SignalField | undefined =>
    fieldOfTree(element.get(FORM_FIELD, null, { self: true })?.state().fieldTree);

  // One path stands for many fields inside `applyEach`, and each of those gets an adapter of its own.
  const adapters = managedKey((context: Signal<FieldContext<unknown> | undefined>) =>
    adapterOfField(context, setup, injector, owner),
  );
  const adapterAt = (field: SignalField): SignalForm | undefined => field.state.metadata(adapters)?.();

  apply(path as SchemaPath<unknown>, (root: SchemaPath<unknown>) => {
    metadata(root, adapters, (context) => context);
    metadata(root, APPLIED_RULES, ({ state }) => adapterAt(fieldOf(state)));
    attach(root, setup.shape, holdsAsync(node) !== false, adapterAt);
  });
}

/**
 * Gives a function that makes a field's adapter when it is first called, which is not while Angular is still making the
 * field. Call it in the field's injection context.
 */
function adapterOfField(
  contextOf: Signal<FieldContext<unknown> | undefined>,
  setup: RuleSetup,
  injector: Injector,
  owner: DestroyRef,
): () => SignalForm | undefined {
  let adapter: SignalForm | undefined;
  let hasEnded = owner.destroyed;
  const find = (): SignalForm | undefined => {
    const context = adapter ? undefined : contextOf();
    if (context) {
      untracked(() => {
        const isWhole = !context.pathKeys().length;
        // A whole form is a group even if its rules name no field, so that steps and a server's errors find theirs.
        const shape: Shape | undefined = setup.shape ?? (isWhole ? { names: [], inside: new Map() } : undefined);
        adapter = new SignalForm(fieldOf(context.state), { ...setup, shape, isWhole }, hasEnded ? undefined : injector);
        if (hasEnded) adapter.end();
      });
    }
    return adapter;
  };
  if (hasEnded) return find;

  const following = effect(() => find()?.follow(), { injector, manualCleanup: true });
  const end = (): void => {
    hasEnded = true;
    following.destroy();
    adapter?.end();
  };
  // A field's own injector ends when its row is removed, but outlives the form's component.
  const leaveOwner = owner.onDestroy(end);
  inject(DestroyRef).onDestroy(() => {
    leaveOwner();
    end();
  });
  return find;
}
