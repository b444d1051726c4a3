export const MOST_BYTES = 5 * 1024 * 1024;

/** Holds for a file's own nesting, and for its rules with every `use` written out. */
export const MOST_LEVELS = 64;

/** The rules of one set, with every `use` written out. It is more than a file can hold without `use`. */
export const MOST_RULES = 1_000_000;
