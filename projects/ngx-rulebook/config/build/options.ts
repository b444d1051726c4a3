import { type AsyncRuleOptions, type Path, type RuleOptions, Severity } from 'ngx-rulebook/core';
import { Mistake } from '../errors/mistake';
import {
  type As,
  asBoolean,
  asChoice,
  asCount,
  asFilledList,
  asNumber,
  asScalar,
  asString,
  asStrings,
} from '../read/as';
import type { Item } from '../read/description';
import type { Params } from './params';

type Readers<Options> = { readonly [Name in keyof Options]-?: As<Options[Name]> };

/** Reads the options that every rule takes. */
export function readOptions(params: Params): RuleOptions {
  return readGiven<RuleOptions>(params, {
    name: asString,
    message: asString,
    severity: asChoice(...Object.values(Severity)),
    priority: asNumber,
    isDisplayable: asBoolean,
    source: asString,
    tags: asStrings,
    at: asPlace,
  });
}

/** Reads the further options of a rule that answers later. */
export function readAsyncOptions(params: Params): AsyncRuleOptions {
  return readGiven<Omit<AsyncRuleOptions, keyof RuleOptions>>(params, {
    debounceMs: asCount,
    timeoutMs: asCount,
    onError: asChoice('block', 'warn'),
  });
}

/** Leaves out what is not given, so that spreading the result overwrites no default. */
function readGiven<Options>(params: Params, readers: Readers<Options>): Options {
  const given = Object.entries<As<unknown>>(readers).filter(([name]) => params.has(name));
  // Each value comes from the reader of its own option.
  return Object.fromEntries(given.map(([name, as]) => [name, params.required(name, as)])) as Options;
}

function asPlace(item: Item, label: string): Path {
  if (item.type === 'list') return asFilledList(asKey)(item, label);
  if (item.type === 'untyped' && /^\d+$/.test(item.value)) {
    throw new Mistake(
      `${label} could be a field or a row. Write <param name="at" type="number">, or "string".`,
      item.offset,
    );
  }
  return [asKey(item, label)];
}

function asKey(item: Item, label: string): string | number {
  return typeof asScalar(item, label) === 'number' ? asCount(item, label) : asString(item, label);
}
