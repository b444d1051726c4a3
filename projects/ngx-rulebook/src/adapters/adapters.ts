import type { Injector } from '@angular/core';
import {
  type AbstractControl,
  type AbstractControlOptions,
  type AsyncValidatorFn,
  type ValidatorFn,
} from '@angular/forms';
import {
  type ɵAnyRule as AnyRule,
  ɵdemandsValue as demandsValue,
  ɵholdsAsync as holdsAsync,
  ɵtoNode as toNode,
} from 'ngx-rulebook/core';
import { angularRequired } from '../controls/errors';
import { currentInjector, servicesOf } from '../checker/injection';
import { ControlCheck } from './control-check';

/** The options of the adapters. */
export interface AdapterOptions {
  /** Where rules get services. The default is the current injection context's, if there is one. */
  readonly injector?: Injector;
}

/** Makes an Angular validator of sync rules. It throws for a tree that holds an async rule. */
export function toValidator(rule: AnyRule, options?: AdapterOptions): ValidatorFn {
  const node = toNode(rule);
  if (holdsAsync(node)) {
    throw new Error('toValidator was given an async rule. Use withRules or toAsyncValidator.');
  }
  const checkOf = checksOf(node, options);
  return (control) => checkOf(control).validate();
}

/** Makes an async validator of any rules. Async rules are debounced, and aborted when the value changes. */
export function toAsyncValidator(rule: AnyRule, options?: AdapterOptions): AsyncValidatorFn {
  const checkOf = checksOf(rule, options);
  return (control) => checkOf(control).validateAsync();
}

/**
 * Makes a control's options of any rules: sync ones fail at once, and async ones run when those pass.
 *
 * @example
 * new FormControl('', { ...withRules([required(), email()]), nonNullable: true });
 */
export function withRules(rule: AnyRule, options?: AdapterOptions): AbstractControlOptions {
  const node = toNode(rule);
  const checkOf = checksOf(node, options);
  const validators: ValidatorFn[] = [(control) => checkOf(control).validate()];
  // For Material's asterisk. It comes first, so that the rule's error replaces its own.
  if (demandsValue(node)?.name === 'required') validators.unshift(angularRequired());
  if (!holdsAsync(node)) return { validators };
  return { validators, asyncValidators: [(control) => checkOf(control).validateAsync()] };
}

/** One validator may serve many controls, and keeps a check for each. */
function checksOf(rule: AnyRule, options: AdapterOptions = {}): (control: AbstractControl) => ControlCheck {
  const node = toNode(rule);
  const services = servicesOf(options.injector ?? currentInjector());
  const checks = new WeakMap<AbstractControl, ControlCheck>();
  return (control) => {
    let check = checks.get(control);
    if (!check) checks.set(control, (check = new ControlCheck(control, node, services)));
    return check;
  };
}
