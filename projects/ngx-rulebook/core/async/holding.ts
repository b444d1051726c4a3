import type { Outputs } from '../report/report';
import { setOutput } from '../run/set-output';
import { type RuleNode, WAITING } from '../tree/node';
import { BLOCKED_HERE, type Mode, type Outcome, PENDING, STOP } from '../tree/outcome';
import type { Pass } from './pass';
import type { Place } from './place';

/** Holds a value's async rules back during one pass, until its sync rules are known to pass. */
export class Holding {
  private isOn = false;
  private hasHeld = false;
  /** The rules that need no holding when the pass comes by again. Without this, every level would double the work. */
  private readonly released = new Map<Place | undefined, RuleNode[]>();

  constructor(private readonly pass: Pass) {}

  /** Says whether the async rule that the pass has just met must wait. */
  holdsBack(): boolean {
    this.hasHeld ||= this.isOn;
    return this.isOn;
  }

  /**
   * Runs a value's rules with its async ones held back, and again with them if nothing blocked. With a mode, it does so for
   * an attempt, which cannot release what the value's other rules may yet hold back.
   */
  run(rule: RuleNode, value: unknown, mode?: Mode): Outcome {
    const { pass, isOn, hasHeld, released } = this;
    const { passCount, outputs, waiting } = pass;
    const lists = [waiting, pass.failures, pass.demands, pass.trace ?? []];
    const marks = lists.map(({ length }) => length);
    const mayRelease = mode === undefined || !isOn;
    this.isOn = !(mayRelease && released.get(pass.place)?.includes(rule));
    this.hasHeld = false;
    const outcome = pass.runIn(mode, rule, value);
    const isHeld = this.hasHeld as boolean;
    this.isOn = isOn;
    this.hasHeld = hasHeld;
    if (!isHeld) return outcome;

    if (outcome & (BLOCKED_HERE | STOP)) {
      // The held rules will never run, so nothing may wait for them.
      this.dropWaitingOutputs(outputs);
      return waiting.length === marks[0] ? outcome & ~PENDING : outcome;
    }
    if (!mayRelease) {
      this.hasHeld = true;
      return outcome;
    }
    lists.forEach((list, index) => {
      if (list.length > marks[index]) list.length = marks[index];
    });
    pass.passCount = passCount;
    pass.outputs = outputs;
    const here = pass.here();
    released.set(here, [...(released.get(here) ?? []), rule]);
    return this.run(rule, value, mode);
  }

  private dropWaitingOutputs(before: Outputs): void {
    for (const [name, found] of Object.entries(this.pass.outputs)) {
      if (found === WAITING && before[name] !== WAITING) setOutput(this.pass, name, undefined);
    }
  }
}
