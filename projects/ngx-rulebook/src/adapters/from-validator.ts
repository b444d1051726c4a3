import type { ValidatorFn } from '@angular/forms';
import { type Path, type Rule, type RuleContext, type RuleOptions, ɵRuleNode as RuleNode } from 'ngx-rulebook/core';
import { isObservable } from 'rxjs';
import { angularRequired } from '../controls/errors';
import { toResult } from '../field/failures';
import { StandIns } from './stand-in';

/** One key of a validator's errors, and where it lies from the rule's value. */
type Found = readonly [key: string, error: unknown, path: Path];

/**
 * Makes a rule of an Angular validator. Each key of its errors becomes a failure of that name. The validator gets a
 * control that holds the value, and whose parent and children hold the data around and inside it.
 *
 * @example
 * rules({ iban: [required(), fromValidator(ibanValidator, { message: 'Check the IBAN.' })] });
 */
export function fromValidator(validator: ValidatorFn, options?: RuleOptions): Rule {
  if (typeof validator !== 'function') throw new TypeError('fromValidator takes a validator function.');
  const ask = (value: unknown, context: RuleContext): Found[] => errorsOf(validator, new StandIns(value, context));
  const isRequired = validator === angularRequired();
  return new RuleNode(
    {
      kind: isRequired ? 'required' : 'fromValidator',
      evaluate(value, run, self) {
        if (isRequired) run.demand?.(self);
        let outcome: number | undefined;
        for (const [name, error, path] of run.call(ask, value)) {
          if (outcome && run.isOver(outcome)) break;
          if (run.isDisabledAt?.(path)) continue;
          const { params, message, template = message } = toResult(name, error);
          // A validator's own message may quote the user, so it is never filled.
          const isOwn = message === error || message === params['message'];
          outcome =
            (outcome ?? 0) | run.fail(self, { name, params, path, ...(isOwn ? { text: message } : { template }) });
        }
        return outcome;
      },
    },
    options,
  );
}

/** The errors that a validator returns, and those that it sets on controls. */
function errorsOf(validator: ValidatorFn, standIns: StandIns): Found[] {
  const returned: unknown = validator(standIns.control);
  if (standIns.isParentMissed) {
    throw new Error("The validator reads its control's parent, but this value has none. Put the rule inside rules().");
  }
  if (returned instanceof Promise || isObservable(returned)) {
    throw new TypeError('fromValidator was given an async validator. Write it as a checkAsync.');
  }
  if (returned && typeof returned !== 'object') {
    throw new TypeError(`A validator must give errors or null, but gave a ${typeof returned}. Call its factory first.`);
  }
  const list = (errors: unknown, path: Path): Found[] =>
    Object.entries<unknown>({ ...(errors as object | null) }).map(([key, error]) => [key, error, path]);
  return [...list(returned, []), ...standIns.made.flatMap(([{ errors }, path]) => list(errors, path))];
}
