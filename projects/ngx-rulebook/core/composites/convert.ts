import { INVALID } from '../report/message';
import type { Params } from '../report/result';
import { branchesOf, toNode } from '../tree/all';
import { composite } from '../tree/composite';
import type { Nil, Rule, RuleContext, RuleLike, RuleOptions } from '../tree/rule';

/** Turns a value into another, or gives `undefined`, `null` or `NaN` if it cannot. */
export interface Parser<From, To, P = unknown> {
  (value: From, context: RuleContext<P>): To | Nil;
  /** The default message for a value that it cannot read. */
  readonly message?: string;
  /** The parameters of that failure, for translations. */
  readonly params?: Params;
}

/**
 * Checks what a parser makes of the value, and leaves the value itself alone. The parser never sees `null`,
 * `undefined` or `''`: for those the rule gets `null`.
 *
 * @example
 * convert(toNumber({ locale: 'de' }), [required(), max(99)]);
 */
export function convert<From, To, P = unknown>(
  parser: Parser<From, To, P>,
  rule: RuleLike<NoInfer<To> | null, NoInfer<P>>,
  options?: RuleOptions,
): Rule<From | Nil, P> {
  if (typeof parser !== 'function') throw new TypeError('convert takes a parser, such as toNumber(), and then a rule.');
  const node = toNode(rule);
  // Only the built-in parsers have details: options, such as a locale, that their failures do not carry.
  const { details } = parser as { readonly details?: Params };
  return composite(
    {
      kind: 'convert',
      details: { ...parser.params, ...details },
      branches: branchesOf([node]),
      evaluate(value, run) {
        if (value == null || value === '') return run.visit(node, null);
        const converted = run.call(parser, value);
        if (converted != null && !Number.isNaN(converted)) return run.visit(node, converted);
        run.skip(node, 'the value could not be converted');
        return { template: parser.message ?? INVALID, params: { ...parser.params, reason: 'wrongType' } };
      },
    },
    options,
  );
}
