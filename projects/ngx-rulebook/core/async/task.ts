import { Requests } from '../checker/requests';
import type { Task } from '../tree/node';
import type { AsyncRuleOptions } from '../tree/rule';
import { Holding } from './holding';

/** The code that only async rules need. Each of them brings it along, so a bundle that has none holds none of it. */
export interface AsyncSupport {
  readonly Holding: typeof Holding;
  readonly Requests: typeof Requests;
}

export function taskOf(start: Task['start'], options?: AsyncRuleOptions): Task {
  return { start, options: { ...options }, support: { Holding, Requests } };
}
