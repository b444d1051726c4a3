import { untracked } from '@angular/core';
import {
  type FieldContext,
  REQUIRED,
  type Schema,
  type SchemaPath,
  apply,
  applyEach,
  metadata,
  schema,
  validate,
  validateTree,
} from '@angular/forms/signals';
import type { FieldFindings } from './field-findings';
import { asAsyncValidator } from './pending';
import { EVERY, type Shape } from './shape';
import { type SignalField, fieldOf } from './signal-field';
import type { SignalForm } from './signal-form';

type Path = SchemaPath<unknown>;
type AdapterFinder = (context: FieldContext<unknown>) => SignalForm | undefined;

/**
 * Has Angular ask an adapter about the root field, and about each field of the values that the rules go into. Going into
 * any other value would have Angular make a field of all that it holds.
 */
export function attach(
  root: Path,
  shape: Shape | undefined,
  mayBePending: boolean,
  adapterAt: (root: SignalField) => SignalForm | undefined,
): void {
  const ofRoot: AdapterFinder = ({ state }) => adapterAt(fieldOf(state));
  const ofMember: AdapterFinder = (context) => {
    // A field never gets another root.
    const [field, top] = [fieldOf(context.state), fieldOf(untracked(() => context.stateOf(root)))];
    // In a schema that applies itself, a field is a root too, and Angular resolves the path to the nearest one.
    return top === field ? field.parent?.lineage.map(adapterAt).find(Boolean) : adapterAt(top);
  };

  const attachFindings = (path: Path, find: AdapterFinder): void => {
    const findingsAt = (context: FieldContext<unknown>): FieldFindings | undefined =>
      find(context)?.findingsOf(fieldOf(context.state));
    validateTree(path, (context) => findingsAt(context)?.innerErrors);
    metadata(path, REQUIRED, (context) => !!findingsAt(context)?.isRequired);
    if (!mayBePending) return;
    asAsyncValidator(path, (context) => ({
      isPending: () => !!findingsAt(context)?.isPending,
      reload: () => find(context)?.reload(fieldOf(context.state)),
    }));
  };
  const member = schema<unknown>((path: Path) => {
    validate(path, (context) => ofMember(context)?.errorsOf(fieldOf(context.state)));
    attachFindings(path, ofMember);
  });

  // Angular compiles a schema once, so that of recursive rules can apply itself.
  const schemas = new Map<Shape | undefined, Schema<unknown>>();
  const schemaOf = (outer: Shape | undefined): Schema<unknown> => {
    const attachMembers = (path: Path): void => {
      // Angular takes any object here, and names any field.
      const list = path as SchemaPath<unknown[]>;
      const group = path as unknown as Record<string, Path>;
      applyEach(list, member);
      for (const [key, inner] of outer?.inside ?? []) {
        if (key === EVERY) applyEach(list, schemaOf(inner));
        else apply(group[key], schemaOf(inner));
      }
    };
    const known = schemas.get(outer) ?? schema<unknown>(attachMembers);
    schemas.set(outer, known);
    return known;
  };

  validate(root, (context) => ofRoot(context)?.rootErrors);
  attachFindings(root, ofRoot);
  apply(root, schemaOf(shape));
}
