import type { AbstractControl } from '@angular/forms';
import { firstValueFrom, isObservable } from 'rxjs';
import type { OwnValidators, Verdict } from '../submit/form-adapter';
import type { ControlLink } from './control-link';

/** A control's async validators, run by an attempt. */
interface Asked {
  readonly value: unknown;
  /** It throws what the validators have failed with. */
  verdict: () => Verdict;
}

/**
 * The validators that the application has given to the controls of a part. A control's status speaks for them if it can.
 * They are run here for one that is locked, or that a rule or a server has made invalid without stopping this attempt.
 */
export class ControlValidators implements OwnValidators {
  readonly #asked = new Map<AbstractControl, Asked>();
  /** The values with which controls have been seen to fail, since disabling one wipes its errors. */
  readonly #failed = new Map<AbstractControl, unknown>();
  readonly #part: ControlLink;
  readonly #onAnswer: () => void;

  constructor(part: ControlLink, onAnswer: () => void) {
    this.#part = part;
    this.#onAnswer = onAnswer;
  }

  hasFailed(): boolean {
    const failing = this.#part.checkedLinks().filter(({ control, added }) => {
      if (control.disabled) return this.#failed.has(control) && Object.is(this.#failed.get(control), control.value);
      if (added.hasOtherErrors) this.#failed.set(control, control.value);
      else this.#failed.delete(control);
      return this.#failed.has(control);
    });
    return failing.length > 0;
  }

  verdict(isAlone: boolean): Verdict {
    const links = this.#part.checkedLinks();
    const speaksForItself = ({ control, added }: ControlLink): boolean =>
      control.valid || added.areRefused || (control.pending && !isAlone);
    const silent = links.filter((link) => !speaksForItself(link));
    if (silent.some(({ control, added }) => added.others().validator?.(control))) return 'failed';
    const verdicts = silent.map(this.#ask.bind(this));
    if (verdicts.includes('failed')) return 'failed';
    const isAwaited = (link: ControlLink): boolean => link.control.pending && speaksForItself(link);
    return verdicts.includes('pending') || links.some(isAwaited) ? 'pending' : 'passed';
  }

  #ask({ control, added, place: { snapshot } }: ControlLink): Verdict {
    const known = this.#asked.get(control);
    if (known && Object.is(known.value, snapshot)) return known.verdict();
    const answer = control.asyncValidator && added.others().asyncValidator?.(control);
    if (!answer) return 'passed';
    const asked: Asked = { value: snapshot, verdict: () => 'pending' };
    this.#asked.set(control, asked);
    void (isObservable(answer) ? firstValueFrom(answer, { defaultValue: { unchecked: true } }) : answer)
      .then(
        (errors) => (asked.verdict = (): Verdict => (errors ? 'failed' : 'passed')),
        (error: unknown) =>
          (asked.verdict = (): never => {
            throw error;
          }),
      )
      .then(this.#onAnswer);
    return 'pending';
  }
}
