import { useFakeClock } from '../user/clock';
import type { PageKind } from './account-page';
import { itAlwaysSettles } from './mishaps';
import { itFollowsItsOptions } from './options';
import { itStandsForThePress } from './presses';
import { itKeepsRefusals } from './refusals';
import { itTakesTurns } from './turns';

/** The specs of a submit that hold for every kind of form. */
export function itIsOneAttempt(kind: PageKind) {
  useFakeClock();
  itStandsForThePress(kind);
  itTakesTurns(kind);
  itFollowsItsOptions(kind);
  itKeepsRefusals(kind);
  itAlwaysSettles(kind);
}
