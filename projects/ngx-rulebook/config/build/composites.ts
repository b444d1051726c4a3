import {
  type RuleOptions,
  all,
  any,
  byKey,
  convert,
  each,
  eachValue,
  firstFailure,
  firstMatch,
  not,
  optional,
  partial,
  strict,
  tiers,
  toInteger,
  toNumber,
  when,
} from 'ngx-rulebook/core';
import { Mistake } from '../errors/mistake';
import { asChoice, asDictionary, asFilledList, asRecord, asString } from '../read/as';
import { readCase } from './condition';
import { asRules, joined, objectRules } from './lists';
import { Params } from './params';
import type { FileRule, Maker, Site } from './site';

/** The makers of the rules that hold others. */
export function compositeMakers(): Record<string, Maker> {
  return {
    all: ofList(all),
    any: ofList(any),
    firstFailure: ofList(firstFailure),
    tiers: ofList(tiers),
    not: ofList((list, options) => not(joined(list), options)),
    optional: ofList((list, options) => optional(joined(list), options)),
    strict: ofList((list, options) => strict(joined(list), options)),
    partial: ofList((list, options) => partial(joined(list), options)),
    rules: ({ params, builder, options }) => objectRules(params, builder, options),
    each: (site) => each(itemRules(site), site.options),
    eachValue: (site) => eachValue(itemRules(site), site.options),
    when: (site) => when(...readCase(site.params, site), otherwise(site), site.options),
    firstMatch: makeFirstMatch,
    byKey: makeByKey,
    convert: convertMaker(),
    use: makeUse,
  };
}

function ofList(factory: (list: FileRule[], options: RuleOptions) => FileRule): Maker {
  return ({ params, builder, scope, options }) =>
    factory(params.required('rules', asFilledList(builder.asRule(scope))), options);
}

function itemRules({ params, builder }: Site): FileRule | [] {
  return params.optional('rules', asRules(builder, 'none')) ?? [];
}

function otherwise({ params, builder, scope }: Site): FileRule | undefined {
  return params.optional('otherwise', asRules(builder, scope));
}

function makeFirstMatch(site: Site): FileRule {
  const asCases = asFilledList((item, label) => {
    const params = new Params(asRecord(item, label), 'a case');
    const pair = readCase(params, site);
    params.assertAllRead();
    return pair;
  });
  return firstMatch(site.params.required('cases', asCases), otherwise(site), site.options);
}

function makeByKey(site: Site): FileRule {
  const { params, builder, options } = site;
  const key = params.required('key', asString);
  const cases = params.required('cases', asDictionary(asRules(builder, 'value')));
  if (!Object.keys(cases).length) throw new Mistake('"cases" must not be empty.', params.offset);
  return byKey(key, cases, otherwise({ ...site, scope: 'value' }), options);
}

/** Keeps the parsers that it has made, because preparing a locale is slow. */
function convertMaker(): Maker {
  const parsers = new Map<string, ReturnType<typeof toNumber>>();
  return ({ params, builder, scope, options }) => {
    const name = params.required('parser', asChoice('toNumber', 'toInteger'));
    const locale = params.optional('locale', asString);
    const key = `${name} ${locale ?? ''}`;
    const parser = parsers.get(key) ?? { toNumber, toInteger }[name]({ locale });
    parsers.set(key, parser);
    return convert(parser, params.optional('rules', asRules(builder, scope)) ?? [], options);
  };
}

function makeUse({ params, builder, options }: Site): FileRule {
  const rule = params.required('ruleSet', builder.asRuleSet);
  return Object.keys(options).length ? all([rule], options) : rule;
}
