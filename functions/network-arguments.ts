import { quote, Refusal } from "../src/problem";
import { cellNumber, isOmitted, plainCell, rangeArgument } from "./arguments";

const HEADINGS = /^(values?|settings?|abundances?|density|densities|concentrations?|amounts?)\b/i;

/** Loads the network code, which is too large for the bundle that registers the functions, and reads the range. */
export async function openNetwork(argument: unknown) {
  const library = await import("../src/network");
  return { library, read: await library.readNetwork(rangeArgument(argument)) };
}

/** The rows of a two-column range. A header, blank rows and names with a blank value are passed over. */
export function namedCells(argument: unknown, name: string): [string, string | number | boolean][] {
  return rangeArgument(argument).flatMap((cells, row): [string, string | number | boolean][] => {
    if (cells.every(isOmitted)) return [];
    const [key, value] = cells.map((cell) => plainCell(cell, name));
    if (cells.length < 2 || !cells.slice(2).every(isOmitted)) {
      const cause = `The ${name} argument has ${cells.length} column(s).`;
      throw new Refusal({ cause, mend: "Give two: names, then values." });
    }
    if (isOmitted(key) || typeof key !== "string") {
      const cause = `Row ${row + 1} of the ${name} argument has no name beside ${quote(String(value))}.`;
      throw new Refusal({ cause, mend: "Put names in the first column, and values in the second." });
    }
    const isBlank = value === null || String(value).trim() === "";
    return isBlank || (row === 0 && HEADINGS.test(String(value))) ? [] : [[key.trim(), value]];
  });
}

/** Names and numbers, where a 0 is real. */
export function namedNumbers(argument: unknown, name: string): [string, number][] {
  return namedCells(argument, name).map(([key, value]) => [key, cellNumber(value, `${name} (${key})`)!]);
}

export function stateArguments(abundances: unknown, conditions: unknown) {
  return [namedNumbers(abundances, "abundances"), namedNumbers(conditions, "conditions")] as const;
}

/** Whether an optional range was left out. */
export function isLeftOut(argument: unknown): boolean {
  return rangeArgument(argument).every((cells) => cells.every(isOmitted));
}

/** The numbers of a range, where a 0 is real and a blank is passed over. */
export function numberList(argument: unknown, name: string): number[] {
  return rangeArgument(argument).flatMap((cells) => cells.flatMap((cell) => cellNumber(cell, name) ?? []));
}
