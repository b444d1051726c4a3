/** What came of a rule, as flags: a composite joins its children's with `|`, and allocates nothing. */
export type Outcome = number;

/** No flag: the run's tags left the rule out. */
export const SKIPPED = 0;
export const RAN = 1;
/** An async rule has yet to answer. */
export const PENDING = 2;
/** What comes of a rule that has run and waits: `RAN | PENDING`, as a number that a bundler can drop. */
export const UNANSWERED = 3;
export const BLOCKED = 4;
/** One of this value's own rules has refused it as a whole. */
export const BLOCKED_WHOLE = 8;
/** One of this value's own rules has refused a part of it, as `unique` does a row. */
export const BLOCKED_PART = 128;
/** Either of those: the block comes from this value's rules, and not from those of its fields or rows. */
export const BLOCKED_HERE = 136;
/** A rule gave no verdict. */
export const FAULT = 16;
/** A rule was given a type that it cannot judge. */
export const MISMATCH = 32;
/** The whole run must end. */
export const STOP = 64;

/** Whether an outcome is neither a yes nor a no. */
export function isUndecided(outcome: Outcome): boolean {
  return (outcome & (PENDING | FAULT | STOP)) !== 0;
}

/** How a part of the tree is being run, as flags. */
export type Mode = number;

/** End at the first block. */
export const EAGER = 1;
/** Ordinary blocks need no result, since only the verdict is wanted. */
export const QUIET = 2;
/** An enclosing rule may drop or soften the failures. */
export const TENTATIVE = 4;
/** The rules ask a question about the data, so disabled controls count as well. */
export const QUESTION = 8;
