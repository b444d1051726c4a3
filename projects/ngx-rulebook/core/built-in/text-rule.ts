import type { Params } from '../report/result';
import { type Problem, RuleNode } from '../tree/node';
import { TEXT, wrongType } from '../tree/problems';
import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { isEmpty } from './empty';

/** A rule on the form of text, which passes an empty value. */
export function textRule(
  kind: string,
  judge: (text: string) => Problem | undefined,
  options: RuleOptions | undefined,
  params?: Params,
): Rule<string | Nil> {
  const evaluate = (value: unknown): Problem | undefined => {
    if (typeof value !== 'string') return isEmpty(value) ? undefined : wrongType(TEXT);
    return value ? judge(value) : undefined;
  };
  return new RuleNode({ kind, params, evaluate }, options);
}
