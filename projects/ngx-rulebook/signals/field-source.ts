import type { ɵField as Field } from 'ngx-rulebook';
import type { RuleResult } from 'ngx-rulebook/core';
import type { FieldFindings } from './field-findings';
import type { FieldPlace } from './field-place';
import type { SignalField } from './signal-field';

/** What a field's source needs of its form's adapter. All of it is read as a signal is. */
export interface SourceOwner {
  readonly root: SignalField;
  /** The server's errors that have no field. */
  readonly notices: readonly RuleResult[];
  findingsOf(field: SignalField): FieldFindings;
  checkedPlaceOf(field: SignalField): FieldPlace | undefined;
  askAgain(): void;
  revealerOf(field: SignalField): (() => Promise<void>) | undefined;
}

/** What one `applyRules` gives the components to draw for a field. */
export function sourceOf(field: SignalField, owner: SourceOwner): Field['sources'][number] {
  return {
    results: field === owner.root ? [...failuresOf(field, owner), ...owner.notices] : failuresOf(field, owner),
    isRequired: owner.findingsOf(field).isRequired,
    retry: owner.askAgain.bind(owner),
    reveal: owner.revealerOf(field),
  };
}

function failuresOf(field: SignalField, owner: SourceOwner): RuleResult[] {
  const { isBound } = field;
  const { standing } = owner.findingsOf(field);
  // One control for a whole list or group shows what is wrong anywhere inside it.
  const whole = isBound && standing === 'entered' ? owner.checkedPlaceOf(field) : undefined;
  if (whole) return whole.withMembers().flatMap(({ failures }) => failures);
  // A field inside a value that is checked as a whole gets its failures from that value's place.
  return (standing === 'held' ? field.lineage : [field])
    .flatMap((above) => owner.findingsOf(above).landings)
    .filter(({ target }) => (isBound ? target.lineage.includes(field) : target === field))
    .map(({ failure }) => failure);
}
