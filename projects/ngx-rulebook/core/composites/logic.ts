import { INVALID } from '../report/message';
import { branchesOf, toNode, toNodes } from '../tree/all';
import { composite } from '../tree/composite';
import {
  BLOCKED,
  BLOCKED_HERE,
  FAULT,
  MISMATCH,
  PENDING,
  QUESTION,
  QUIET,
  SKIPPED,
  STOP,
  isUndecided,
} from '../tree/outcome';
import type { Rule, RuleLike, RuleOptions } from '../tree/rule';
import { keepFaults, toAnswer, withoutVerdict } from './faults';

/** Tries the rules in turn, and passes with the first that does. Otherwise it fails once, with its own message. */
export function any<T = unknown, P = unknown>(rules: readonly RuleLike<T, P>[], options?: RuleOptions): Rule<T, P> {
  const children = toNodes(rules);
  return composite(
    {
      kind: 'any',
      branches: branchesOf(children, 'alternative'),
      evaluate(value, run, self) {
        const { failures, passCount } = run;
        const start = failures.length;
        let tried = SKIPPED;
        let mismatch = MISMATCH;
        for (let index = 0; index < children.length; index++) {
          const mark = failures.length;
          const outcome = run.attempt(children[index], value, QUIET);
          if (outcome & STOP) return outcome;
          if (outcome && !(outcome & BLOCKED)) {
            if (mark > start) failures.splice(start, mark - start);
            while (++index < children.length) run.skip(children[index], 'an earlier alternative passed');
            return outcome;
          }
          keepFaults(run, mark);
          run.passCount = passCount;
          tried |= outcome;
          if (outcome) mismatch &= outcome;
        }
        if (!tried && children.length) return SKIPPED;
        // An alternative that gave no verdict might have passed, so its failure is the one to report.
        if (withoutVerdict(run, start) & BLOCKED) return tried | BLOCKED_HERE;
        return (tried & (FAULT | PENDING | mismatch)) | run.fail(self, { template: INVALID });
      },
    },
    options,
  );
}

/** Passes where the rule blocks. It still fails if that rule gave no verdict, or could not judge the value's type. */
export function not<T = unknown, P = unknown>(rule: RuleLike<T, P>, options?: RuleOptions): Rule<T, P> {
  const node = toNode(rule);
  const problem = { template: 'This value is not allowed.' };
  return composite(
    {
      kind: 'not',
      branches: branchesOf([node], 'condition'),
      evaluate(value, run, self) {
        const { failures, passCount, isPartial } = run;
        const mark = failures.length;
        // With its rules skipped, a missing field would pass them, and so be refused here.
        run.isPartial = false;
        const outcome = toAnswer(run.attempt(node, value, QUIET | QUESTION), run, mark, passCount);
        run.isPartial = isPartial;
        if (isUndecided(outcome) || !outcome) return outcome;
        if (outcome & MISMATCH) return MISMATCH | run.fail(self, problem);
        return outcome & BLOCKED ? undefined : problem;
      },
    },
    options,
  );
}
