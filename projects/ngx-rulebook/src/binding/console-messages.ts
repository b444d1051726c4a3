// What the console says in development mode. Every call is behind `ngDevMode`, so a production bundle drops this file.
import { type ɵFormPlace as FormPlace, ɵblocks as blocks } from 'ngx-rulebook/core';
import { tellOnce } from '../checker/console-messages';
import { stateOf } from '../controls/control-state';
import { isShownOnPage } from '../controls/screen';
import { linkAt } from './control-link';

const UNSEEN =
  'blocks, but no <rb-results> or <rb-summary> shows it. Add one, or disable the control if the page has no field for it.';

/** Says, once for each rule and place, that a user has been stopped with no word of why. */
export function explainUnseen(form: object, parts: readonly FormPlace[]): void {
  const links = parts.flatMap((part) => linkAt(part).checkedLinks());
  const unseen = links.filter(({ control }) => !isShownOnPage(control));
  // A page with none of the components draws its own messages, or is not there at all.
  if (unseen.length === links.length) return;
  const failures = unseen.flatMap(
    ({ control, place }) => stateOf(control).subForm?.keep(place.failures) ?? place.failures,
  );
  for (const failure of failures.filter(blocks)) tellOnce(form, failure, UNSEEN);
}
