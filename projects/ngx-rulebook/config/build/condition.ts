import { type Condition, type RuleContext, rules, validate } from 'ngx-rulebook/core';
import { Mistake } from '../errors/mistake';
import { asFilledList, asString } from '../read/as';
import { asRules, joined } from './lists';
import type { Params } from './params';
import type { FileRule, Site } from './site';

/** Reads a condition, which is the rules under `if` on the value or on the named `field`, and the rules it guards. */
export function readCase(params: Params, site: Site): [Condition<unknown>, FileRule] {
  return [readCondition(params, site), params.required('then', asRules(site.builder, site.scope))];
}

function readCondition(params: Params, { builder, scope }: Site): Condition<unknown> {
  const field = params.optional('field', asString);
  const asyncBefore = builder.asyncRules;
  const test = joined(params.required('if', asFilledList(builder.asRule(field === undefined ? scope : 'parent'))));
  if (field === undefined) return test;

  const onObject = rules({ [field]: test });
  if (scope === 'value') return onObject;
  if (scope === 'none') {
    throw new Mistake(
      'There is no object here for "field" to belong to. Put this rule among the rules of a field, ' +
        'or inside the rule "rules" to name a field of the value itself.',
      params.offset,
    );
  }
  if (builder.asyncRules > asyncBefore) {
    throw new Mistake(
      "A condition on another field cannot wait for an async rule. Move it to the object's own rules.",
      params.offset,
    );
  }
  return (_, context) => holdsForParent(onObject, context);
}

function holdsForParent(rule: FileRule, { parent, get }: RuleContext): boolean {
  const { isValid, failures } = validate(rule, parent, { services: { get } });
  // A rule that gave no verdict must not read as a no, which would skip the rules that it guards.
  const fault = failures.find((failure) => 'cause' in failure);
  if (fault) throw fault.cause;
  return isValid;
}
