import { isFault } from '../report/result';
import { blocks } from '../report/severity';
import type { Evaluator } from '../tree/node';
import { BLOCKED, BLOCKED_HERE, FAULT, type Outcome, PENDING, RAN, STOP } from '../tree/outcome';

/** Drops the failures since the mark, but for those of rules that gave no verdict. */
export function keepFaults({ failures }: Evaluator, mark: number): void {
  if (failures.length === mark) return;
  for (const failure of failures.splice(mark).filter(isFault)) failures.push(failure);
}

/** The outcome of the faults since the mark, which block unless their rules say `onError: 'warn'`. */
export function withoutVerdict({ failures }: Evaluator, mark: number): Outcome {
  const isBlocked = failures.slice(mark).some(blocks);
  return RAN | FAULT | (isBlocked ? BLOCKED | BLOCKED_HERE : 0);
}

/** Takes back what a rule that was only asked a question has added to the run, and gives what is left of its outcome. */
export function toAnswer(outcome: Outcome, run: Evaluator, mark: number, passCount: number): Outcome {
  if (outcome & STOP) return outcome;
  keepFaults(run, mark);
  run.passCount = passCount;
  if (outcome & FAULT) return withoutVerdict(run, mark) | (outcome & PENDING);
  return outcome & PENDING ? RAN | PENDING : outcome;
}
