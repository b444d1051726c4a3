// Runs one extreme input, named on the command line, and prints what came of it. limits.node.spec.ts starts it.
import * as rb from 'ngx-rulebook/core';
import type { AnyRule } from './failures';

const TEN_MB = 10_000_000;

const later = rb.checkAsync('later', () => true);
const chain: rb.Rule = rb.rules({ next: rb.optional(rb.lazy(() => chain)) });

function nested(levels: number): unknown {
  let value = null;
  for (let level = 0; level < levels; level++) value = { next: value };
  return value;
}

/** The size of the report and its first failure, from the sync evaluator and from the one that can wait. */
async function bothWays(rule: AnyRule, value: unknown): Promise<string[]> {
  const reports = [rb.validate(rule, value), await rb.validateAsync([rule, later], value)];
  return reports.map(({ errors, truncated }) => `${errors.length} ${errors[0].name}${truncated ? ' truncated' : ''}`);
}

/** For each text, the names of the text rules that pass it, and of any that gave no verdict. */
function longTexts(): string[] {
  const textRules = [
    rb.required(),
    rb.email(),
    rb.url(),
    rb.uuid(),
    rb.pattern('[a-z]+'),
    rb.oneOf(['a']),
    rb.integer(),
    rb.range(0, 1),
    rb.minDate('2000-01-01'),
    rb.convert(rb.toNumber(), [], { name: 'toNumber' }),
    rb.convert(rb.toInteger({ locale: 'de' }), [], { name: 'toInteger' }),
    ...(['utf16', 'codePoint', 'grapheme'] as const).map((unit) => rb.maxLength(9, { unit, name: unit })),
  ];
  const fill = (part: string) => part.repeat(TEN_MB / part.length);
  const texts = [
    () => fill('a'),
    () => fill(' '),
    () => `${fill('9')}x`,
    () => fill('0'),
    () => `a@${fill('a.')}`,
    () => `http://${fill('é')}`,
    () => `http://a.example/${fill('é')}`,
    () => `e${fill('\u0301')}`,
    () => fill('🇩🇪'),
  ];
  return texts.map((makeText) => {
    const text = makeText();
    const isListed = (rule: rb.Rule<string>) => rb.validate(rule, text).errors.every((error) => 'cause' in error);
    return textRules.flatMap((rule) => (isListed(rule) ? rule.name : [])).join(' ');
  });
}

const INPUTS: Record<string, () => unknown> = {
  deep: () => bothWays(chain, nested(100_000)),
  cycle() {
    const ring = { next: {} };
    ring.next = ring;
    return bothWays(chain, ring);
  },
  rows: () => bothWays(rb.each(rb.rules({ name: rb.required() })), Array(1_000_000).fill({})),
  repeats: () => bothWays(rb.unique(), Array(1_000_000).fill('same')),
  text: longTexts,
};

console.log(JSON.stringify(await INPUTS[process.argv[2]]()));
