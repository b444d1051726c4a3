import { buildRuleSets } from './build/rule-sets';
import type { RuleFactory } from './build/rule-factory';
import { vocabularyWith } from './build/vocabulary';
import { Mistake } from './errors/mistake';
import { toRulebookError } from './errors/rulebook-error';
import { assertIntact, decode } from './read/decode';
import { readJson } from './read/json';
import { readXml } from './read/xml';
import { type Rulebook, toRulebook } from './rulebook';

/** The options of `loadRulebook`. */
export interface LoadOptions {
  /** The application's own rules, by the name that a file calls them. */
  readonly rules?: Readonly<Record<string, RuleFactory>>;
}

/**
 * Reads a rule file in JSON or XML, and throws a `RulebookError` for any mistake in it. Given bytes, it finds their
 * encoding itself. A `pattern` can be slow, so load files only from people trusted to write rules.
 *
 * @example
 * const orderRules = loadRulebook(await readFile('rules.xml')).get('order');
 */
export function loadRulebook(file: string | ArrayBuffer | ArrayBufferView, options: LoadOptions = {}): Rulebook {
  const vocabulary = vocabularyWith(options.rules ?? {});
  let text = '';
  try {
    text = decode(file);
    assertIntact(text);
    const description = text.trimStart().startsWith('<') ? readXml(text) : readJson(text);
    return toRulebook(buildRuleSets(description, vocabulary));
  } catch (error) {
    throw error instanceof Mistake ? toRulebookError(error, text) : error;
  }
}
