import type { Rule } from 'ngx-rulebook/core';
import { Mistake, unknownName } from '../errors/mistake';
import { quote } from '../errors/wording';
import { MOST_LEVELS, MOST_RULES } from '../limits';
import { type As, asNumber, asRecord, asString } from '../read/as';
import type { Item, RecordItem } from '../read/description';
import { XML_PARTS } from '../read/xml';
import { asRules, joined, objectRules } from './lists';
import { readOptions } from './options';
import { Params } from './params';
import type { Builder, FileRule, Maker, Scope } from './site';
import type { Vocabulary } from './vocabulary';

/** Turns the description of a file, whatever its format was, into rules by name. */
export function buildRuleSets(description: Item, vocabulary: Vocabulary): Map<string, Rule> {
  const file = new Params(asRecord(description, 'A rule file'), 'the rule file');
  file.required('version', assertVersion);
  file.optional('$schema', asString);
  const sets = file.required('ruleSets', asRecord);
  file.assertAllRead();
  const builder = new SetBuilder(sets, vocabulary);
  return new Map(Array.from(sets.entries, ([name, { offset }]) => [name, builder.build(name, offset).rule]));
}

function assertVersion(item: Item, label: string): void {
  const version = asNumber(item, label);
  if (version !== 1)
    throw new Mistake(`Version ${version} is not supported. This release reads version 1.`, item.offset);
}

/** What a rule set amounts to, with every `use` written out. */
interface Extent {
  rules: number;
  levels: number;
  asyncRules: number;
}

interface BuiltSet extends Extent {
  readonly rule: Rule;
}

/** Builds each rule set once, and keeps count of the work that running it would be. */
class SetBuilder implements Builder {
  private readonly built = new Map<string, BuiltSet>();
  /** The sets being built, each used by the one before. */
  private readonly open: string[] = [];
  /** How many rules are being built, across all open sets. */
  private depth = 0;
  /** The count for the innermost open set. Its `levels` start from the outermost. */
  private extent: Extent = { rules: 0, levels: 0, asyncRules: 0 };

  constructor(
    private readonly sets: RecordItem,
    private readonly vocabulary: Vocabulary,
  ) {}

  get asyncRules(): number {
    return this.extent.asyncRules;
  }

  set asyncRules(count: number) {
    this.extent.asyncRules = count;
  }

  readonly asRuleSet: As<FileRule> = (item, label) => {
    const set = this.build(asString(item, label), item.offset);
    this.count(set, item.offset);
    return set.rule;
  };

  asRule(scope: Scope): As<FileRule> {
    return (item, label) => {
      const params = new Params(asRecord(item, label), 'this object');
      const make = params.required('rule', (name) => this.makerOf(name));
      params.owner = `the rule ${quote(params.required('rule', asString))}`;
      this.count({ rules: 1, levels: 1, asyncRules: 0 }, item.offset);
      this.depth++;
      const rule = blamingFile(params, () => make({ params, options: readOptions(params), scope, builder: this }));
      this.depth--;
      params.assertAllRead();
      return rule;
    };
  }

  build(name: string, offset: number): BuiltSet {
    const known = this.built.get(name);
    if (known) return known;
    const entry = this.sets.entries.get(name);
    if (!entry) throw unknownName('rule set', name, [...this.sets.entries.keys()], offset);
    if (this.open.includes(name)) {
      const ring = [...this.open.slice(this.open.indexOf(name)), name].map(quote).join(' uses ');
      throw new Mistake(`Rule sets must not use each other in a ring: ${ring}.`, offset);
    }

    const outer = this.extent;
    this.extent = { rules: 0, levels: this.depth, asyncRules: 0 };
    this.open.push(name);
    const rule = this.readSet(new Params(asRecord(entry.item, 'A rule set'), `the rule set ${quote(name)}`));
    const set = { ...this.extent, levels: this.extent.levels - this.depth, rule };
    this.open.pop();
    this.extent = outer;
    this.built.set(name, set);
    return set;
  }

  private readSet(params: Params): FileRule {
    const rule = params.has('fields') ? objectRules(params, this) : params.optional('rules', asRules(this, 'none'));
    params.assertAllRead();
    return rule ?? joined([]);
  }

  private makerOf(item: Item): Maker {
    const name = asString(item, '"rule"');
    const maker = this.vocabulary.get(name);
    if (maker) return maker;
    const parts = item.type === 'untyped' ? XML_PARTS : [];
    if (parts.includes(name))
      throw new Mistake(
        `<${name}> cannot stand in a list of rules.${name === 'field' ? ' Put it inside <rules>.' : ''}`,
        item.offset,
      );
    throw unknownName('rule', name, [...this.vocabulary.keys(), ...parts], item.offset);
  }

  private count({ rules, levels, asyncRules }: Extent, offset: number): void {
    const { extent } = this;
    extent.rules += rules;
    extent.asyncRules += asyncRules;
    extent.levels = Math.max(extent.levels, this.depth + levels);
    if (extent.levels <= MOST_LEVELS && extent.rules <= MOST_RULES) return;
    const excess =
      extent.levels > MOST_LEVELS ? `is nested over ${MOST_LEVELS} levels deep` : 'has over a million rules';
    throw new Mistake(`With the sets that it uses written out, the rule set ${quote(this.open[0])} ${excess}.`, offset);
  }
}

/** A factory refuses what makes no sense, such as `range(5, 1)`. Its error becomes a mistake at the rule. */
function blamingFile(params: Params, make: () => FileRule): FileRule {
  try {
    return make();
  } catch (cause) {
    if (cause instanceof Mistake) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Mistake(`Cannot make ${params.owner}. ${reason.slice(0, 300)}`, params.offset, { cause });
  }
}
