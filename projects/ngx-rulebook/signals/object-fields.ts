import {
  type Path,
  ɵFormPlace as FormPlace,
  type ɵObjectFields as ObjectFields,
  ɵRefusedPart as RefusedPart,
} from 'ngx-rulebook/core';
import { fieldAt } from './field-place';
import type { SignalField } from './signal-field';

/** A field inside a value that the rules check as a whole. It serves only to have a server's error follow its row. */
class InnerPlace extends FormPlace<SignalField> {
  readonly #top: SignalField;

  constructor(field: SignalField, top: SignalField, parent?: InnerPlace) {
    const members = field.members();
    super(field, members ? 'group' : 'field', parent);
    this.#top = top;
    if (!members) return;
    this.setMembers(
      members.map(([, member]) => new InnerPlace(member, top, this)),
      members.map(([key]) => String(key)),
    );
  }

  override get current(): FormPlace | undefined {
    return this.owner.isInForm ? this : undefined;
  }

  override get path(): Path {
    return this.owner.pathFrom(this.#top);
  }
}

export const objectFields: ObjectFields = {
  // A model's objects are to be replaced and not changed, but a custom control may not know that.
  mayBeEdited: () => true,
  partOf: (place, spot) => (fieldAt(place)?.isBound === false ? RefusedPart.at(spot) : undefined),
  subFormOf(place) {
    const field = fieldAt(place);
    return field?.members() && new InnerPlace(field, field);
  },
};
