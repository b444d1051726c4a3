// Removing the first row of a form's list moves every other row. A new copy of each failure at each move would take longer
// than all that Angular does (see the benchmark `remove`). So a failure is copied at its first move, and later moves change
// that copy's path in place. Nothing outside the checker may hold such a path: hand failures out through `withFixedPath`.
import type { Key, Path, RuleResult } from '../report/result';
import type { Progress } from './progress';

type Position = Pick<Progress, 'frame' | 'key'>;

const movingPaths = /* @__PURE__ */ new WeakSet<Path>();

/** What `withFixedPath` last gave, so that a failure stays the same object for its readers until it moves again. */
const fixedCopies = /* @__PURE__ */ new WeakMap<RuleResult, RuleResult>();

/** Whether a path leads through the current value. It no longer does once a row around that has moved. */
export function startsAt(path: Path, { frame, key }: Position): boolean {
  for (; frame; key = frame.key, frame = frame.above) if (path[frame.level - 1] !== key) return false;
  return true;
}

/** Gives the failure with a path that leads through the current value. */
export function moveTo(failure: RuleResult, { frame, key }: Position): RuleResult {
  const moved = movingPaths.has(failure.path) ? failure : withMovingPath(failure);
  // A moving path was made here, as a list that may be changed.
  const path = moved.path as Key[];
  for (; frame; key = frame.key, frame = frame.above) path[frame.level - 1] = key;
  return moved;
}

/** A failure as it is now, as plain data that no later move will change. */
export function withFixedPath(failure: RuleResult): RuleResult {
  const { path } = failure;
  if (!movingPaths.has(path)) return failure;
  let copy = fixedCopies.get(failure);
  if (!copy?.path.every((key, index) => key === path[index])) {
    copy = { ...failure, path: [...path] };
    fixedCopies.set(failure, copy);
  }
  return copy;
}

function withMovingPath(failure: RuleResult): RuleResult {
  const path = [...failure.path];
  movingPaths.add(path);
  return { ...failure, path };
}
