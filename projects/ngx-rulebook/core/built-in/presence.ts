import { hasMethod } from '../run/method';
import { type Evaluate, RuleNode } from '../tree/node';
import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { isEmpty, sizeOf } from './empty';

/** A rule that always runs, and has one thing to say. */
function assertion(kind: string, template: string, test: (value: unknown) => boolean, options?: RuleOptions): Rule {
  const problem = { template };
  return new RuleNode({ kind, evaluate: (value) => (test(value) ? undefined : problem) }, options);
}

/** Any character but a space, a control, the blank Braille cell, and those that Unicode says to draw as nothing. */
const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

/** Empty, or only seeming to be filled. `NaN` and an invalid date reach a server as `null`. */
function isMissing(value: unknown): boolean {
  if (typeof value === 'string') return !value || !VISIBLE.test(value);
  if (typeof value === 'number') return Number.isNaN(value);
  if (Array.isArray(value)) return !value.length;
  return isEmpty(value) || (!sizeOf(value) && hasMethod(value, 'toJSON') && value.toJSON() === null);
}

/** Fails on an empty value and on text with nothing to see. `0` and `false` pass: for a checkbox, use `isTrue`. */
export function required(options?: RuleOptions): Rule {
  const evaluate: Evaluate = (value, run, self) => {
    run.demand?.(self);
    return isMissing(value) ? { template: 'This field is required.' } : undefined;
  };
  return new RuleNode({ kind: 'required', span: {}, evaluate }, options);
}

/** Passes only `true`. */
export function isTrue(options?: RuleOptions): Rule<boolean | Nil> {
  return assertion('isTrue', 'This must be selected.', (value) => value === true, options);
}

/** Passes only `false`. */
export function isFalse(options?: RuleOptions): Rule<boolean | Nil> {
  return assertion('isFalse', 'This must not be selected.', (value) => value === false, options);
}

/** Passes only `null` and `undefined`. */
export function isNil(options?: RuleOptions): Rule {
  return assertion('isNil', 'This must not be given.', (value) => value == null, options);
}

/** Passes anything but `null` and `undefined`. */
export function isNotNil(options?: RuleOptions): Rule {
  return assertion('isNotNil', 'This must be given.', (value) => value != null, options);
}
