import { computed } from '@angular/core';
import type { ValidationError } from '@angular/forms/signals';
import { type Path, type RuleResult, ɵareAlike as areAlike, ɵblocks as blocks } from 'ngx-rulebook/core';
import { toError } from './errors';
import type { FieldPlace } from './field-place';
import type { SignalField } from './signal-field';

/** A failure, and the field that it is about. */
export interface Landing {
  readonly failure: RuleResult;
  readonly target: SignalField;
}

/** Whether the rules go into a field's value, check it as a whole, or check only a value that holds it. */
type Standing = 'entered' | 'whole' | 'held';

interface Found {
  readonly failures: readonly RuleResult[];
  readonly isPending: boolean;
  readonly isRequired: boolean;
  /** Where the rest of a failure's path begins, if the value is checked as a whole and may have fields inside. */
  readonly depth: number;
  readonly standing: Standing;
}

const NONE: readonly never[] = [];

/** What the rules say of one field, as signals that change only when that does. */
export class FieldFindings {
  readonly #found = computed(
    (): Found => {
      const place = this.#findPlace();
      const failures = place?.failures ?? NONE;
      return {
        failures,
        isPending: !!place?.isPending,
        isRequired: !!place?.requiredAs.length,
        depth: failures.length && place && !place.members ? place.path.length : Infinity,
        standing: place ? (place.members ? 'entered' : 'whole') : 'held',
      };
    },
    { equal: (a, b) => areAlike(a, b, 1) },
  );
  readonly #field: SignalField;
  readonly #findPlace: () => FieldPlace | undefined;

  /** `findPlace` reads a signal that changes whenever the place's findings may have. */
  constructor(field: SignalField, findPlace: () => FieldPlace | undefined) {
    this.#field = field;
    this.#findPlace = findPlace;
  }

  get isPending(): boolean {
    return this.#found().isPending;
  }

  get isRequired(): boolean {
    return this.#found().isRequired;
  }

  get standing(): Standing {
    return this.#found().standing;
  }

  /** The failures on the field's place. One that is about a skipped field inside stays here, since it would vanish there. */
  get landings(): Landing[] {
    return this.#aims.map((aim) =>
      aim.target !== this.#field && aim.target.isSkipped ? { ...aim, target: this.#field } : aim,
    );
  }

  get ownErrors(): ValidationError[] {
    return this.landings.flatMap(({ failure, target }) =>
      target === this.#field && blocks(failure) ? toError(failure) : [],
    );
  }

  /** The errors of fields inside. Those fields read these, so these cannot ask whether they are skipped. */
  get innerErrors(): ValidationError.WithFieldTree[] {
    return this.#aims
      .filter(({ failure, target }) => target !== this.#field && blocks(failure))
      .map(({ failure, target }) => Object.assign(toError(failure), { fieldTree: target.state.fieldTree }));
  }

  get #aims(): Landing[] {
    const { failures, depth } = this.#found();
    return failures.map((failure) => ({ failure, target: nearestTo(failure.path.slice(depth), this.#field) }));
  }
}

function nearestTo(path: Path, field: SignalField): SignalField {
  const member = path.length && field.holds(path[0]) ? field.member(path[0]) : undefined;
  return member ? nearestTo(path.slice(1), member) : field;
}
