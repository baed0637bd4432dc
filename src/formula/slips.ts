import { ACRONYMS, AMBIGUOUS_WORDS, NOT_FORMULAS } from "../elements/acronyms";
import { COMMON_COMPOUNDS } from "../elements/compounds";
import { ELEMENTS } from "../elements/table";
import type { Cursor } from "./cursor";
import type { Part } from "./species";

const SLIPS = new Map(
  COMMON_COMPOUNDS.flatMap((compound) =>
    [compound.toUpperCase(), compound.replace(/O(?=\d*$)/, "0"), compound.replaceAll("l", "I")]
      .filter((slip) => slip !== compound)
      .map((slip) => [slip, compound] as const),
  ),
);

/** La203 for La2O3. */
const ZERO_IN_OXIDE = /^[2-4]0[1-9]$/;
const LONGEST_RESPELLING = 40;
const MOST_RESPELLINGS = 3;
/** Past plutonium, a symbol is too rare to offer. */
const HEAVIEST_OFFERED = 94;

/** Refuses an adduct part that parses, but is a known slip for something else. */
export function refuseSlip(cursor: Cursor, { terms, charge }: Part): void {
  const [{ start, atom, count }] = terms;
  const end = terms[terms.length - 1].countEnd;
  const word = cursor.text.slice(start, end);
  const isOxide =
    terms.length === 1 && atom !== undefined && atom.label !== "C" && ZERO_IN_OXIDE.test(count.written);
  const meant = SLIPS.get(word) ?? (isOxide ? word.replace("0", "O") : undefined);
  if (meant) throw cursor.offer(start, end, `${word} looks like a slip for ${meant}.`, [meant]);
  if (word.length !== 3 || charge !== 0) return;
  const readings = AMBIGUOUS_WORDS.get(word);
  if (readings) throw cursor.offer(start, end, `${word} has two meanings.`, readings);
  if (NOT_FORMULAS.has(word))
    throw cursor.refusal(start, end, `${word} is not a known acronym.`, "Write its formula.");
}

/** The ways to cut a run of capitals into symbols, fewest symbols first. */
function recase(letters: string): string[] {
  const ways: string[][] = Array.from({ length: letters.length + 1 }, () => []);
  ways[0] = [""];
  for (let end = 1; end <= letters.length; end++) {
    for (const start of [end - 2, end - 1].filter((each) => each >= 0)) {
      const isLetter = /[A-Z]/.test(letters[start]);
      const symbol = letters[start] + letters.slice(start + 1, end).toLowerCase();
      const fits = isLetter
        ? (ELEMENTS.get(symbol)?.number ?? Infinity) <= HEAVIEST_OFFERED
        : symbol.length === 1;
      if (fits) ways[end].push(...ways[start].slice(0, MOST_RESPELLINGS + 1).map((way) => way + symbol));
    }
  }
  return ways[letters.length];
}

/** What refused text may have meant, if its capitals or its zeros are at fault. The caller tries each. */
export function respellings(text: string): string[] {
  if (text.length > LONGEST_RESPELLING) return [];
  const oxygens = text.replace(/(?<=[A-Za-z(])0(?!\.)|(?<=[hH]2)0$/g, "O");
  const capitals = oxygens.toUpperCase();
  const known = [...COMMON_COMPOUNDS, ...ACRONYMS.keys()].find((name) => name.toUpperCase() === capitals);
  const slip = known ?? SLIPS.get(text);
  if (slip) return [slip];
  if (oxygens !== text && /[A-Z]/.test(text)) return [oxygens];
  // In mixed case, these letters are more likely a variable than a slip.
  if (/[A-Z]/.test(text) && /[xyzn]/.test(text)) return [];
  const ways = recase(capitals);
  return ways.length <= MOST_RESPELLINGS ? ways : [];
}
