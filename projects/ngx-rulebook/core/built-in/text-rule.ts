import { type Definition, type Problem, RuleNode } from '../tree/node';
import { TEXT, wrongType } from '../tree/problems';
import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { isEmpty } from './empty';

/** A rule on the form of text, which passes an empty value. */
export function textRule(
  kind: string,
  shape: Pick<RegExp, 'test'>,
  explain: (text: string) => Problem,
  options: RuleOptions | undefined,
  { params, details }: Pick<Definition, 'params' | 'details'> = {},
): Rule<string | Nil> {
  return new RuleNode(
    {
      kind,
      params,
      details,
      evaluate(value) {
        if (typeof value !== 'string') return isEmpty(value) ? undefined : wrongType(TEXT);
        return !value || shape.test(value) ? undefined : explain(value);
      },
    },
    options,
  );
}
