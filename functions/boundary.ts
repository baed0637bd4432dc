import { withData } from "../src/lazy-data";
import { Refusal } from "../src/problem";
import { isOmitted, mapCells, plainCell } from "./arguments";

export type Value = string | number | boolean;

type EachCell = (text: string) => Value;

/** Excel for Mac cuts a message near here. */
const LONGEST_MESSAGE = 255;
const LONGEST_CELL_TEXT = 32_767;

/** A #VALUE! outside Excel. */
export class CellError extends Error {
  readonly code = "#VALUE!";
}

function cellError({ message }: Refusal): unknown {
  if (typeof CustomFunctions === "undefined") return new CellError(message);
  const short = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message;
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, short);
}

function checked(value: Value): Value {
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new Refusal({ cause: "The result is too large to hold.", mend: "Check the sizes of the inputs." });
  }
  if (typeof value === "string" && value.length > LONGEST_CELL_TEXT) {
    throw new Refusal({
      cause: `The result has ${value.length} characters, and a cell holds ${LONGEST_CELL_TEXT}.`,
      mend: "Split the input.",
    });
  }
  return value;
}

async function guarded(compute: () => unknown[][] | Promise<unknown[][]>): Promise<unknown[][]> {
  try {
    return await withData(compute);
  } catch (error) {
    if (error instanceof Refusal) throw cellError(error);
    // Webpack's name for a part that could not be fetched: the user is offline, or the site has been updated.
    if (!(error instanceof Error) || error.name !== "ChunkLoadError") throw error;
    const mend = "Check your connection, then reopen the workbook.";
    throw cellError(new Refusal({ cause: "The part of Chemsheet that this needs did not load.", mend }));
  }
}

/** The boundary for a function that gives one value or one table. Read the arguments inside `compute`. */
export function answer(compute: () => Value | Value[][] | Promise<Value | Value[][]>): Promise<unknown[][]> {
  return guarded(async () => {
    const result = await compute();
    const rows = Array.isArray(result) ? result : [[result]];
    for (const row of rows) row.forEach(checked);
    return rows;
  });
}

/**
 * The boundary for a function that spreads over a range: a blank gives a blank, and a bad cell gives one
 * error cell. `prepare` reads the other arguments, once, and returns what to do with each cell's text.
 */
export function answerEach(
  range: unknown,
  name: string,
  prepare: () => EachCell | Promise<EachCell>,
): Promise<unknown[][]> {
  return guarded(async () => {
    const compute = await prepare();
    const isSingle = !Array.isArray(range) || (range.length === 1 && range.flat().length === 1);
    return mapCells(range, (cell) => {
      try {
        return isOmitted(cell) ? "" : checked(compute(String(plainCell(cell, name))));
      } catch (error) {
        if (isSingle || !(error instanceof Refusal)) throw error;
        return cellError(error);
      }
    });
  });
}
