import type { Key, RuleResult } from '../report/result';
import type { RuleNode } from '../tree/node';
import type { Mode, Outcome } from '../tree/outcome';
import type { Call } from './call';

/** Most places have no call and no failure, and one list serves them all. */
export const NONE: readonly never[] = [];

/** A `required` rule that is in force at a place. */
export interface Demand {
  readonly place: Place;
  readonly name: string;
}

/** The demands of a remembered field or row stay in a list of their own, which shows at a glance that none has changed. */
export type Demands = Demand | Demands[];

/** What came of a rule that called none of the application's code, and so depends on its value alone. */
export interface Memo {
  readonly rule: RuleNode;
  readonly mode: Mode;
  readonly tags: unknown;
  readonly layout: number;
  readonly outcome: Outcome;
  readonly passCount: number;
  readonly failures: readonly RuleResult[];
  readonly demands: Demands;
}

/** A field or a row, with the calls that were made for it. A pass makes one only where there is a call to keep. */
export class Place {
  /** Its rules are skipped. */
  isDisabled = false;
  calls: readonly Call[] = NONE;
  /** The object that `value` was read from. It is read once, since a getter may make a new value every time. */
  holder: object | undefined;
  value: unknown;
  /** Null where a memo may be kept, which is only where someone drops it when the value changes. */
  memo: Memo | null | undefined;
  /** On the topmost place, it counts the times that rows have moved, which outdates the paths of remembered failures. */
  layout = 0;
  protected children: Map<Key, Place> | undefined;

  constructor(readonly parent?: Place) {}

  /** The place of a field of `holder`, which is this place's value or what that was converted to. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a form's places tell their own value from others
  find(key: Key, _holder?: unknown): Place | undefined {
    return this.children?.get(key);
  }

  findOrAdd(key: Key, holder?: unknown): Place {
    let child = this.find(key, holder);
    if (!child) (this.children ??= new Map()).set(key, (child = new Place(this)));
    return child;
  }

  /** Has the next pass read the value's fields and call the sync code again, here and inside the value. */
  forget(): void {
    for (const call of this.calls) if (!call.task) call.state = 'pending';
    this.children?.forEach((child) => {
      child.holder = undefined;
      child.forget();
    });
  }
}
