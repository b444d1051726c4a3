import { type LoadOptions, RulebookError, loadRulebook } from 'ngx-rulebook/config';
import { type Rule, validate } from 'ngx-rulebook/core';

/** A JSON file whose rule set `main` has these rules. */
export function json(...rules: unknown[]): string {
  return jsonSets({ main: { rules } });
}

export function jsonSets(ruleSets: unknown): string {
  return JSON.stringify({ version: 1, ruleSets });
}

/** An XML file whose rule set `main` has this content. */
export function xml(content: string): string {
  return `<rulebook version="1"><ruleSet name="main">${content}</ruleSet></rulebook>`;
}

export function main(file: Parameters<typeof loadRulebook>[0], options?: LoadOptions): Rule {
  return loadRulebook(file, options).get('main');
}

/** The failures of a value, each as `path:name`. */
export function failed(rule: Rule, value: unknown): string[] {
  return validate(rule, value).failures.map(({ name, path }) => `${path.join('.')}:${name}`);
}

/** The error that a file is refused with. */
export function refusal(file: Parameters<typeof loadRulebook>[0], options?: LoadOptions): RulebookError {
  try {
    loadRulebook(file, options);
  } catch (error) {
    if (error instanceof RulebookError) return error;
    throw error;
  }
  throw new Error('The file was accepted.');
}
