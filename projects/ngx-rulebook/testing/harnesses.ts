import { type BaseHarnessFilters, ComponentHarness, HarnessPredicate, type TestElement } from '@angular/cdk/testing';
import type { Severity } from 'ngx-rulebook/core';

/** Picks some of the messages that are shown. */
export interface MessageFilter {
  readonly severity?: Severity;
}

/** Picks one `<rb-results>`. */
export interface RuleResultsFilters extends BaseHarnessFilters {
  /** The control's name, where the template gives it as a plain attribute. */
  readonly for?: string | RegExp;
}

function selectorOf({ severity }: MessageFilter): string {
  return severity ? `.rb-result[data-severity="${severity}"]` : '.rb-result';
}

function textsOf(elements: readonly TestElement[]): Promise<string[]> {
  return Promise.all(elements.map((element) => element.text()));
}

/** Reads `<rb-results>` in tests. */
export class RuleResultsHarness extends ComponentHarness {
  static readonly hostSelector = 'rb-results';

  static with(filters: RuleResultsFilters = {}): HarnessPredicate<RuleResultsHarness> {
    return new HarnessPredicate(RuleResultsHarness, filters).addOption('for', filters.for, async (harness, name) =>
      HarnessPredicate.stringMatches((await harness.host()).getAttribute('for'), name),
    );
  }

  /** The messages that the user sees, in order. */
  async getMessages(filter: MessageFilter = {}): Promise<string[]> {
    return textsOf(await this.locatorForAll(selectorOf(filter))());
  }

  /** Whether the pending mark shows. */
  async isPending(): Promise<boolean> {
    return (await this.locatorForOptional('.rb-pending')()) !== null;
  }

  /** Whether the button that repeats a failed check shows. */
  async canRetry(): Promise<boolean> {
    return (await this.locatorForOptional('.rb-retry')()) !== null;
  }

  /** Presses that button. */
  async retry(): Promise<void> {
    return (await this.locatorFor('.rb-retry')()).click();
  }
}

/** Reads and uses `<rb-summary>` in tests. */
export class RuleSummaryHarness extends ComponentHarness {
  static readonly hostSelector = 'rb-summary';

  /** The heading, or null while the summary has nothing to show. */
  async getTitle(): Promise<string | null> {
    return (await this.locatorForOptional('.rb-title')())?.text() ?? null;
  }

  /** The lines that the user sees, in order, each with its field's label. */
  async getMessages(filter: MessageFilter = {}): Promise<string[]> {
    return textsOf(await this.locatorForAll(selectorOf(filter))());
  }

  /** Follows the first link that has this text, or matches this pattern. */
  async clickMessage(text: string | RegExp): Promise<void> {
    for (const link of await this.locatorForAll('a')()) {
      if (await HarnessPredicate.stringMatches(link.text(), text)) return link.click();
    }
    throw new Error(`The summary has no link that matches ${String(text)}.`);
  }

  async isFocused(): Promise<boolean> {
    return (await this.host()).isFocused();
  }
}
