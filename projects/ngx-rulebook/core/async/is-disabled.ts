import type { Path } from '../report/result';
import type { Evaluator } from '../tree/node';
import { QUESTION } from '../tree/outcome';
import type { Place } from './place';

/** Any run. Only a pass has a place. */
interface PlacedRun extends Evaluator {
  readonly place?: Place;
}

/** Whether a form has disabled the control at this path, which starts at the current value. */
export function isDisabledAt(run: PlacedRun, path: Path): boolean {
  let { place } = run;
  return !(run.mode & QUESTION) && path.some((key) => (place = place?.find(key, place.value))?.isDisabled);
}
