import { literal } from "../formula-text";

// A name's key is the name without the stray spaces that costing ignores. It is worked out here for the
// names that a route uses, and by a formula for whatever Materials holds later, so the two must agree.

const OTHER_SPACES =
  "\t\n\v\f\r\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000";
const ZERO_WIDTH = "\u200b\u200c\u200d\u2060\ufeff\u00ad";
const WILDCARDS = "*?~";
const replacing = (characters: string, by: string) => [...characters].map((each) => [each, by] as const);
const REPLACEMENTS = new Map([
  ...replacing(OTHER_SPACES, " "),
  ...replacing(ZERO_WIDTH, ""),
  ...replacing(WILDCARDS, "_"),
]);
const REPLACED = new RegExp(`[${[...REPLACEMENTS.keys()].join("")}]`, "g");
/** Keeps MATCH from taking a key for a blank, a number or a comparison. */
const PREFIX = "key ";
/** The most that Excel's MATCH takes. */
const LONGEST_KEY = 255;

/** Null for a name that is too long to have one. */
export function nameKey(name: string): string | null {
  const spaced = name.replace(REPLACED, (character) => REPLACEMENTS.get(character) as string);
  const key = PREFIX + spaced.trim().replace(/ +/g, " ");
  return key.length <= LONGEST_KEY ? key : null;
}

/** A formula for the key of each name in a range. */
export function nameKeyFormula(range: string): string {
  let formula = range;
  for (const [character, by] of REPLACEMENTS)
    formula = `SUBSTITUTE(${formula},${literal(character)},${literal(by)})`;
  return `${literal(PREFIX)}&TRIM(${formula})`;
}
