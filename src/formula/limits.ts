/** Characters in one formula. */
export const LONGEST_FORMULA = 10_000;
/** Brackets within brackets. */
export const DEEPEST_NESTING = 50;
/** Characters in one count, such as `0.333333333333333`. */
export const LONGEST_COUNT = 24;
/** Atoms of one kind in a formula, with every bracket multiplied out. */
export const LARGEST_COUNT = 1e12;
/** Digits in the common denominator of a formula's counts. */
export const FINEST_COUNT_DIGITS = 100;
/** The size of a charge. */
export const LARGEST_CHARGE = 10_000;
/** The multiples that are tried in search of an empirical formula. */
export const LARGEST_MULTIPLE = 10_000;
