import { Requests } from '../checker/requests';
import type { Task } from '../tree/node';
import type { AsyncRuleOptions } from '../tree/rule';
import type { Call } from './call';
import { Holding } from './holding';

/** The code that only async rules need. Each of them brings it along, so a bundle that has none holds none of it. */
export interface AsyncSupport {
  readonly Holding: typeof Holding;
  readonly Requests: typeof Requests;
  readonly takeOver: typeof takeOver;
}

export function taskOf(start: Task['start'], options?: AsyncRuleOptions): Task {
  return { start, options: { ...options }, support: { Holding, Requests, takeOver } };
}

/** Until a new call starts, it goes by what the outdated one read, so that more typing there restarts the debounce. */
function takeOver(call: Call, outdated: Call): void {
  for (const [read] of outdated.reads) call.note(read);
  if (outdated.isOutdated?.()) call.repeats = outdated.repeats + 1;
}
