import { quote, Refusal } from "../../problem";
import { NO_LIMITS, numberField, withoutComment, type Entry, type Formula } from "./entry";

/** The names of a line's fields, in lower case. */
type KromeFormat = string[];

export const DEFAULT_FORMAT: KromeFormat = "idx,r,r,r,p,p,p,p,tmin,tmax,rate".split(",");

export function readFormat(text: string): KromeFormat {
  const format = withoutComment(text)
    .split(",")
    .map((field) => field.trim().toLowerCase());
  const mend = "Name idx, R, P, Tmin and Tmax fields, and end with rate.";
  const unknown = format.find((field) => !DEFAULT_FORMAT.includes(field));
  if (unknown !== undefined) throw new Refusal({ cause: `${quote(unknown)} is no KROME field.`, mend });
  if (format.indexOf("rate") === format.length - 1) return format;
  throw new Refusal({ cause: "The format does not end with its one rate.", mend });
}

/** `isStrict` is undefined for a bare number. Files point the sign either way, so only its strictness counts. */
function readLimit(text: string, name: string): { value: number; isStrict?: boolean } | undefined {
  if (/^(none|)$/i.test(text)) return undefined;
  const [, sign, digits] = /^(\.[lg][et]\.|[<>]=?)?(.*)/i.exec(text)!;
  const value = numberField(digits, name, "Give a number or NONE, and check the fields against @format.");
  return { value, isStrict: sign ? !/[e=]/i.test(sign) : undefined };
}

export function readKrome(text: string, format: KromeFormat): Entry {
  const fields = text.split(",");
  if (fields.length < format.length) {
    throw new Refusal({
      cause: `The line has ${fields.length} fields, and its KROME format has ${format.length}.`,
      mend: "Add the missing commas, or a @format: line above it.",
    });
  }
  const named = (name: string) => format.flatMap((each, i) => (each === name && fields[i].trim()) || []);
  const [low, high] = ["Tmin", "Tmax"].map((name) => readLimit(named(name.toLowerCase())[0] ?? "", name));
  const limits = {
    ...NO_LIMITS,
    ...(low && { low: low.value, excludesLow: low.isStrict ?? false }),
    ...(high && { high: high.value, excludesHigh: high.isStrict ?? true }),
  };
  const rate = withoutComment(fields.slice(format.length - 1).join(","));
  const formula: Formula = /^auto$/i.test(rate) ? { kind: "supplied" } : { kind: "expression", text: rate };
  return { reactants: named("r"), products: named("p"), ranges: [{ limits, formula }], outside: "zero" };
}
