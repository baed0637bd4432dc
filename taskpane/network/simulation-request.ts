import { quote, Refusal } from "../../src/problem";
import { typedNumber } from "../parts/typed-number";

const POINTS = 100;
const DEFAULT_DECADES = 8;

/** Lines such as `H2 = 1e4`, or two columns pasted from a sheet. A name without a value is passed over. */
export function typedPairs(text: string, field: string): [string, number][] {
  return text.split("\n").flatMap((line): [string, number][] => {
    const [, name, typed] = /^\s*([^\s=]*)[\s=]*(.*)/.exec(line)!;
    if (typed === "") return [];
    const value = typedNumber(typed);
    if (name !== "" && value !== undefined) return [[name, value]];
    throw new Refusal({
      cause: `${field}: ${quote(line.trim())} is not a name and a number.`,
      mend: "Write it like H2 = 1e4.",
    });
  });
}

function typedTime(text: string, field: string): number {
  const time = typedNumber(text) ?? 0;
  if (time > 0) return time;
  throw new Refusal({
    cause: `${field} is not a number above 0.`,
    mend: "Give seconds. A year is 3.156e7 s.",
  });
}

/** Evenly spaced on a logarithmic axis. */
export function typedTimes(firstText: string, endText: string): number[] {
  const end = typedTime(endText, "The end time");
  const first =
    firstText.trim() === "" ? end / 10 ** DEFAULT_DECADES : typedTime(firstText, "The first time");
  if (first >= end) throw new Refusal({ cause: "The first time is not before the end.", mend: "Lower it." });
  return Array.from({ length: POINTS + 1 }, (_, i) => end * (first / end) ** (1 - i / POINTS));
}
