// #region load
import { type RuleFactory, loadRulebook } from 'ngx-rulebook/config';
import { type Rule, check, optional } from 'ngx-rulebook/core';

const startsWith: RuleFactory = (options, params) => {
  const prefix = params.string('prefix');
  const message = `Start with ${prefix}.`;
  return optional(check('startsWith', (text: string) => text.startsWith(prefix), { message, ...options }));
};

/** Takes `await response.arrayBuffer()` in a browser, and `await readFile(path)` in Node. */
export function loadOrderRules(file: ArrayBuffer | Uint8Array): Rule {
  return loadRulebook(file, { rules: { startsWith } }).get('order');
}
// #endregion
