import type { Key } from '../report/result';
import { type Call, NONE } from './call';
import type { Memo } from './memo';

/** A field or a row, with the calls that were made for it. A pass makes one only where there is a call to keep. */
export class Place {
  /** Its rules are skipped. */
  isDisabled = false;
  calls: readonly Call[] = NONE;
  /** A sync call holds only for the revision that it was made in. */
  revision = 0;
  /** The object that `value` was read from. It is read once, since a getter may make a new value every time. */
  holder: object | undefined = undefined;
  value: unknown = undefined;
  memo: Memo | undefined = undefined;
  #rows: Place[] | undefined;
  #fields: Map<string, Place> | undefined;

  /** `keepsMemo` is true only where the value cannot change, or where someone drops the memo when it does. */
  constructor(
    readonly parent?: Place,
    readonly keepsMemo = false,
  ) {}

  /** The place of a field of `holder`, which is this place's value or what that was converted to. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a form's places tell their own value from others
  find(key: Key, _holder?: unknown): Place | undefined {
    return typeof key === 'number' ? this.#rows?.[key] : this.#fields?.get(key);
  }

  findOrAdd(key: Key, holder?: unknown): Place {
    let child = this.find(key, holder);
    if (child) return child;
    child = new Place(this);
    if (typeof key === 'number') (this.#rows ??= [])[key] = child;
    else (this.#fields ??= new Map()).set(key, child);
    return child;
  }

  /** The calls here, and at the places that passes have made inside the value. */
  allCalls(): Call[] {
    return [...this.calls, ...this.#children().flatMap((child) => child.allCalls())];
  }

  /** Has the next pass read the value's fields and call the sync code again, here and inside the value. */
  revise(): void {
    this.revision++;
    this.memo = undefined;
    for (const child of this.#children()) {
      child.holder = undefined;
      child.revise();
    }
  }

  #children(): readonly Place[] {
    const rows = this.#rows;
    const fields = this.#fields;
    // `Object.values` leaves out the rows that have no place.
    return (rows ?? fields) ? [...Object.values(rows ?? []), ...(fields?.values() ?? [])] : NONE;
  }
}
