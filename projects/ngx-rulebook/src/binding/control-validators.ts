import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { type Subscription, from } from 'rxjs';
import type { OwnValidators, Verdict } from '../submit/form-adapter';
import type { ControlLink } from './control-link';

/** A control's async validators, run by an attempt. */
interface Asked {
  readonly value: unknown;
  verdict: Verdict;
  failure?: { readonly error: unknown };
  subscription?: Subscription;
}

/**
 * The validators that the application has given to the controls of a part. A control's status speaks for them if it can.
 * They are run here for one that is locked, or that a rule or a server has made invalid without stopping this attempt.
 */
export class ControlValidators implements OwnValidators {
  private readonly asked = new Map<AbstractControl, Asked>();
  /** The values with which controls have been seen to fail, since disabling one wipes its errors. */
  private readonly failed = new Map<AbstractControl, unknown>();

  constructor(
    private readonly part: ControlLink,
    private readonly onAnswer: () => void,
  ) {}

  hasFailed(): boolean {
    const { failed } = this;
    const failing = this.part.checkedLinks().filter(({ control, added }) => {
      if (control.disabled) return failed.has(control) && Object.is(failed.get(control), control.value);
      if (added.hasOtherErrors) failed.set(control, control.value);
      else failed.delete(control);
      return failed.has(control);
    });
    return failing.length > 0;
  }

  verdict(isAlone: boolean): Verdict {
    const links = this.part.checkedLinks();
    const speaksForItself = ({ control, added }: ControlLink): boolean =>
      control.valid || added.areRefused || (control.pending && !isAlone);
    const silent = links.filter((link) => !speaksForItself(link));
    if (silent.some(({ control, added }) => added.others().validator?.(control))) return 'failed';
    const verdicts = silent.map(this.ask.bind(this));
    if (verdicts.includes('failed')) return 'failed';
    const isAwaited = (link: ControlLink): boolean => link.control.pending && speaksForItself(link);
    return verdicts.includes('pending') || links.some(isAwaited) ? 'pending' : 'passed';
  }

  stop(): void {
    for (const { subscription } of this.asked.values()) subscription?.unsubscribe();
  }

  private ask({ control, added, place }: ControlLink): Verdict {
    if (!control.asyncValidator) return 'passed';
    let asked = this.asked.get(control);
    if (!asked || !Object.is(asked.value, place.snapshot)) {
      asked?.subscription?.unsubscribe();
      const answer = added.others().asyncValidator?.(control);
      asked = { value: place.snapshot, verdict: answer ? 'pending' : 'passed' };
      this.asked.set(control, asked);
      if (answer) this.listen(asked, answer);
    }
    if (asked.failure) throw asked.failure.error;
    return asked.verdict;
  }

  private listen(asked: Asked, answer: ReturnType<NonNullable<AbstractControl['asyncValidator']>>): void {
    const end = (verdict: Verdict): void => {
      asked.verdict = verdict;
      this.onAnswer();
    };
    asked.subscription = from(answer).subscribe({
      next(errors: ValidationErrors | null) {
        end(errors ? 'failed' : 'passed');
      },
      error(error: unknown) {
        asked.failure = { error };
        end('failed');
      },
      complete() {
        if (asked.verdict === 'pending') end('failed');
      },
    });
  }
}
