import { type AsyncRuleOptions, ɵholdsAsync, ɵtoNode } from 'ngx-rulebook/core';
import { Mistake } from '../errors/mistake';
import { asBoolean, asList, asNumber, asString, asStrings } from '../read/as';
import { XML_PARTS } from '../read/xml';
import { builtInMakers } from './built-in';
import { compositeMakers } from './composites';
import { readAsyncOptions } from './options';
import type { Params } from './params';
import type { RuleFactory, RuleParams } from './rule-factory';
import type { Maker } from './site';

/** The rules that a file may name. */
export type Vocabulary = ReadonlyMap<string, Maker>;

/** Built-in rules that are younger than the format. Applications may have their own under these names, and those win. */
const REPLACEABLE: readonly string[] = ['multipleOf', 'maxFileSize', 'fileType', 'eachValue', 'strict', 'partial'];

export function vocabularyWith(factories: Readonly<Record<string, RuleFactory>>): Vocabulary {
  const makers = new Map(Object.entries({ ...builtInMakers(), ...compositeMakers() }));
  for (const [name, factory] of Object.entries(factories)) {
    if ((makers.has(name) && !REPLACEABLE.includes(name)) || XML_PARTS.includes(name)) {
      throw new TypeError(`"${name}" already has a meaning in rule files. Register your rule under another name.`);
    }
    if (typeof factory !== 'function') {
      throw new TypeError(`Register "${name}" as a function that makes the rule: (options) => check(..., options).`);
    }
    makers.set(name, toMaker(factory));
  }
  return makers;
}

function toMaker(factory: RuleFactory): Maker {
  return ({ params, options, builder }) => {
    const given = { ...options, ...readAsyncOptions(params) };
    const ignored = new Set(Object.keys(given));
    const watched = new Proxy<AsyncRuleOptions>(given, {
      get(target, name: string): unknown {
        ignored.delete(name);
        return Reflect.get(target, name);
      },
    });
    const rule = ɵtoNode(factory(watched, toRuleParams(params)));
    for (const name of ignored) {
      throw new Mistake(
        `The factory of ${params.owner} ignores "${name}". It must pass its options on.`,
        params.offset,
      );
    }
    if (ɵholdsAsync(rule)) builder.asyncRules++;
    return rule;
  };
}

function toRuleParams(params: Params): RuleParams {
  return {
    has: (name) => params.has(name),
    string: (name) => params.required(name, asString),
    number: (name) => params.required(name, asNumber),
    boolean: (name) => params.required(name, asBoolean),
    strings: (name) => params.required(name, asStrings),
    numbers: (name) => params.required(name, asList(asNumber)),
  };
}
