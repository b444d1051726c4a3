import { LOCALE_ID, inject } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import {
  type RuleResult,
  type Severity,
  ɵINVALID as INVALID,
  ɵblocks as blocks,
  ɵdisplayable as displayable,
} from 'ngx-rulebook/core';
import { isSubmitted, stateOf } from '../controls/control-state';
import { isFromServer } from '../server/source';
import { failuresOf, toResult } from './angular-errors';
import { RULEBOOK_CONFIG } from './config';
import { localize } from './format';

/** A failure, ready to be drawn. */
export interface ShownResult {
  readonly result: RuleResult;
  readonly text: string;
  /** The severity in words, for those who cannot see its icon. */
  readonly severityLabel: string;
  /** It explains the composite class rule before it. */
  readonly isDetail: boolean;
  /** The same for as long as the message is. */
  readonly key: string;
}

const SEVERITY_LABELS: Readonly<Record<Severity, string>> = {
  Exception: 'Error',
  Warning: 'Warning',
  Information: 'Note',
};

/** Decides which failures show, and in what words. Construct it in an injection context, and ask it in a `computed`. */
export class Presenter {
  private readonly config = inject(RULEBOOK_CONFIG, { optional: true }) ?? {};
  private readonly defaultLocale = inject(LOCALE_ID);

  /** The failures of a control that the user should see by now. A server's errors never wait. */
  visibleFailures(control: AbstractControl): RuleResult[] {
    stateOf(control).track();
    const isDue = this.isDue(control);
    return failuresOf(control).filter((failure) => isDue || isFromServer(failure));
  }

  isDue(control: AbstractControl): boolean {
    const { showWhen = 'touched' } = this.config;
    const submitted = isSubmitted(control);
    if (typeof showWhen === 'function') return showWhen(control, submitted);
    return submitted || showWhen === 'always' || (showWhen !== 'submitted' && control[showWhen]);
  }

  /** Words the displayable failures, the gravest first. If only hidden ones block, one generic sentence stands in. */
  present(failures: readonly RuleResult[]): ShownResult[] {
    const ranks = Object.keys(SEVERITY_LABELS);
    const sorted = [...failures].sort((a, b) => ranks.indexOf(a.severity) - ranks.indexOf(b.severity));
    const results = displayable(sorted);
    const hidden = results.some(blocks) ? undefined : failures.find(blocks);
    if (hidden) results.unshift({ ...toResult('invalid', INVALID), path: hidden.path });

    const details = new Set(results.flatMap(({ children }) => displayable(children ?? [])));
    const shown = results.map((result): [string, ShownResult] => {
      const { severity } = result;
      const text = this.textOf(result);
      const severityLabel = this.say(`severity${severity}`, SEVERITY_LABELS[severity]);
      const key = `${severity} ${text}`;
      return [key, { result, text, severityLabel, isDetail: details.has(result), key }];
    });
    return [...new Map(shown).values()];
  }

  /** One of the library's own texts. */
  say(name: string, text: string): string {
    return this.textOf(toResult(name, text));
  }

  private textOf(result: RuleResult): string {
    const { config } = this;
    const { params, template } = result;
    const messages = (typeof config.messages === 'function' ? config.messages() : config.messages) ?? {};
    const locale = (typeof config.locale === 'function' ? config.locale() : config.locale) ?? this.defaultLocale;
    // "At least 1" would be the wrong thing to say of a rule that could not judge the value at all.
    const isUnjudged = params['reason'] !== 'wrongType' || 'expected' in params;
    const name = isUnjudged && typeof params['reason'] === 'string' ? params['reason'] : result.name;
    const message = Object.hasOwn(messages, name) ? messages[name] : undefined;

    let text: string | undefined;
    if (typeof message === 'function') text = message(result, locale);
    // A server's error has a rule's name but not its parameters.
    else if (message?.match(/(?<=\{)\w+(?=\})/g)?.every((param) => param in params) !== false) {
      text = message && localize(message, result, locale);
    }
    // An application with no locale of its own shows the very text that a service or a server gives.
    const hasLocale = config.locale !== undefined || locale !== 'en-US';
    return text ?? (template && hasLocale ? localize(template, result, locale) : result.message);
  }
}
