import type { Key } from '../report/result';
import { Place } from './place';

/**
 * The top of the value that `validateAsync` checks. Its fields keep memos, so that a later pass steps over a long list
 * that is settled. The benchmark `async` shows that this halves the time for 1,000 rows.
 */
export class RecordPlace extends Place {
  #own: Map<string, Place> | undefined;

  override find(key: Key, holder?: unknown): Place | undefined {
    // What the value was converted to may be another object in each pass.
    if (holder !== this.value || typeof key !== 'string') return super.find(key);
    this.#own ??= new Map();
    let field = this.#own.get(key);
    if (!field) this.#own.set(key, (field = new Place(this, true)));
    return field;
  }
}
