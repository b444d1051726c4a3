import type { Key, Params, Path } from '../report/result';
import { type Evaluator, RuleNode } from '../tree/node';
import type { Outcome } from '../tree/outcome';

/** What a check returns to fail with a reason of its own. Make one with `failure`. */
export interface Failure {
  readonly '~failure': true;
}

/** The options of `failure`. */
export interface FailureOptions {
  /** The figures behind the message, for translations. */
  readonly params?: Params;
  /** On an object's or a list's check: the field, or the path of the field, that the failure belongs to. */
  readonly at?: Key | Path;
}

/** The inside of a {@link Failure}. It reports itself, so that `check` carries none of that code. */
export class OwnFailure implements Failure {
  declare readonly '~failure': true;

  constructor(readonly report: (run: Evaluator, rule: RuleNode) => Outcome) {}
}

/**
 * What a `check` or a `checkAsync` returns to fail with a reason of its own. The message is finished text, so it may
 * quote a user or a server. It and `at` win over the rule's options, which remain for a plain `false`.
 *
 * @example
 * check('stock', (qty: number) => qty <= left || failure(`Only ${left} left.`, { params: { left } }));
 */
export function failure(message: string, { params, at }: FailureOptions = {}): Failure {
  if (typeof message !== 'string' || !message) throw new TypeError('failure takes a message, as text.');
  return new OwnFailure((run, rule) => {
    const options = { ...rule.options, message: undefined, at: at ?? rule.options.at };
    return run.fail(new RuleNode(rule, options), { text: message, params: { ...params } });
  });
}
