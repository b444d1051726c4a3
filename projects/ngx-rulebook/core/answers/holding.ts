import { setOutput } from '../run/set-output';
import { type RuleNode, WAITING } from '../tree/node';
import { BLOCKED_HERE, BLOCKED_WHOLE, type Mode, type Outcome, PENDING, STOP } from '../tree/outcome';
import { Mark, type Progress } from './progress';

/** Which async rules of the current value are meant, as flags. */
export type Parts = number;

/** Those for the value itself. */
export const OWN = 1;
/** Those inside its rows, or inside the entries of a record. */
export const ROWS = 2;
/** Those inside its named fields. Only a row that is held back holds these. */
export const FIELDS = 4;
const EVERYTHING = 7;

/** What holding needs of its pass. */
interface HoldingPass extends Progress {
  runIn(mode: Mode | undefined, rule: RuleNode, value: unknown): Outcome;
  /** The current value's place. */
  here(): object;
}

/** Keeps async rules from starting, and their answers from counting, while a sync rule of their value blocks. */
export class Holding {
  held: Parts = 0;
  /** The parts in which the current value's rules may have come upon an async rule. */
  met: Parts = 0;
  /** What was held for a rule at a place earlier in this pass. Without this, every level would double the work. */
  #decisions: Map<object, Map<RuleNode, Parts>> | undefined;
  readonly #pass: HoldingPass;

  constructor(pass: HoldingPass) {
    this.#pass = pass;
  }

  /** Says whether the async rules in a part of the current value must wait. */
  holdsBack(part: Parts): boolean {
    this.met |= part;
    return (this.held & part) !== 0;
  }

  /** Begins the rules of some of the current value's rows or fields. Afterwards, put `held` and `met` back. */
  enter(isHeld: boolean): void {
    this.held = isHeld ? EVERYTHING : 0;
  }

  /**
   * Runs a value's rules, or with a mode an attempt. Most values pass, so it first holds nothing back. If the value is
   * blocked, it runs again without the async rules, to see whether it is blocked all the same.
   */
  run(rule: RuleNode, value: unknown, mode?: Mode): Outcome {
    const { held: outer, met } = this;
    const mark = new Mark(this.#pass);
    const decided = this.#decisions?.get(this.#pass.here())?.get(rule);
    let held = decided ?? 0;
    this.held = outer | held;
    this.met = 0;
    let outcome = this.#pass.runIn(mode, rule, value);
    for (let due = (decided ?? this.met) & heldBy(outcome); due !== held; due &= heldBy(outcome)) {
      mark.rewind(this.#pass);
      this.#decide(rule, (held = due));
      this.held = outer | held;
      outcome = this.#pass.runIn(mode, rule, value);
    }
    this.held = outer;
    this.met |= met;
    return held ? this.#withoutHeld(outcome, mark) : outcome;
  }

  #decide(rule: RuleNode, held: Parts): void {
    const place = this.#pass.here();
    const decisions = (this.#decisions ??= new Map<object, Map<RuleNode, Parts>>());
    decisions.set(place, (decisions.get(place) ?? new Map<RuleNode, Parts>()).set(rule, held));
  }

  /** The held rules will never run, so nothing may wait for them. */
  #withoutHeld(outcome: Outcome, mark: Mark): Outcome {
    for (const [name, found] of Object.entries(this.#pass.outputs)) {
      if (found === WAITING && mark.outputs[name] !== WAITING) setOutput(this.#pass, name, undefined);
    }
    return this.#pass.waiting.length === mark.waiting ? outcome & ~PENDING : outcome;
  }
}

/** A list that is refused as a whole, as one that is too long is, holds back its rows too. One repeated row does not. */
function heldBy(outcome: Outcome): Parts {
  return (outcome & (BLOCKED_HERE | STOP) ? OWN : 0) | (outcome & BLOCKED_WHOLE ? ROWS : 0);
}
