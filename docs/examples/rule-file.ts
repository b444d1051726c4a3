// #region load
import { type RuleFactory, loadRulebook } from 'ngx-rulebook/config';
import { type Rule, check, optional } from 'ngx-rulebook/core';

const multipleOf: RuleFactory = (options, params) => {
  const step = params.number('step');
  const message = `Order in packs of ${step}.`;
  return optional(check('multipleOf', (value: number) => value % step === 0, { message, ...options }));
};

/** Takes `await response.arrayBuffer()` in a browser, and `await readFile(path)` in Node. */
export function loadOrderRules(file: ArrayBuffer | Uint8Array): Rule {
  return loadRulebook(file, { rules: { multipleOf } }).get('order');
}
// #endregion
