import { Mistake, unknownName } from '../errors/mistake';
import { nearest, quote } from '../errors/wording';
import type { As } from '../read/as';
import type { RecordItem } from '../read/description';

/** Reads the entries of an object, and remembers which were asked for, so that no other goes unnoticed. */
export class Params {
  private readonly asked = new Set<string>();

  constructor(
    private readonly record: RecordItem,
    /** Names the object in errors, as in `the rule "min"`. */
    public owner: string,
  ) {}

  get offset(): number {
    return this.record.offset;
  }

  has(name: string): boolean {
    this.asked.add(name);
    return this.record.entries.has(name);
  }

  optional<V>(name: string, as: As<V>): V | undefined {
    return this.has(name) ? this.required(name, as) : undefined;
  }

  required<V>(name: string, as: As<V>): V {
    this.asked.add(name);
    const entry = this.record.entries.get(name);
    if (!entry) throw this.missing([name]);
    return as(entry.item, quote(name));
  }

  /** Which of two parameters is given, where exactly one must be. */
  either<Name extends string>(first: Name, second: Name): Name {
    const given = [first, second].filter((name) => this.has(name));
    if (!given.length) throw this.missing([first, second]);
    if (given.length > 1) throw new Mistake(`Give ${this.owner} "${first}" or "${second}", not both.`, this.offset);
    return given[0];
  }

  /** Refuses any entry that was not asked for. */
  assertAllRead(): void {
    for (const [name, { offset }] of this.record.entries) {
      if (this.asked.has(name)) continue;
      const known = [...this.asked].filter((other) => !this.record.entries.has(other));
      throw unknownName(`parameter of ${this.owner}:`, name, known, offset);
    }
  }

  private missing(names: readonly string[]): Mistake {
    for (const [name, { offset }] of this.record.entries) {
      const suggestion = this.asked.has(name) ? undefined : nearest(name, names);
      if (suggestion)
        return new Mistake(`Give ${this.owner} ${quote(suggestion)}. It has ${quote(name)} instead.`, offset, {
          suggestion,
        });
    }
    return new Mistake(`Give ${this.owner} ${names.map(quote).join(' or ')}.`, this.offset);
  }
}
