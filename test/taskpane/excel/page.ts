// A pane with no interface, which hands taskpane/excel to the tests.
import { Refusal } from "../../../src/problem";
import { readSheets } from "../../../taskpane/excel/read";
import { selectCell } from "../../../taskpane/excel/select";
import { enableShortNames } from "../../../taskpane/excel/short-names";
import { writeSheets } from "../../../taskpane/excel/write";

const readWanting = (topLeft: string) => readSheets((preview) => preview.rows[0]?.[0] === topLeft);
const actions = { readSheets, readWanting, writeSheets, selectCell, enableShortNames };
export type Actions = typeof actions;

/** JSON turns the gaps in a plan into nulls. */
const restoreGaps = (key: string, value: unknown) => (value === null && key !== "value" ? undefined : value);

async function act(name: keyof Actions, json: string): Promise<string> {
  try {
    return JSON.stringify({
      value: await Reflect.apply(actions[name], undefined, JSON.parse(json, restoreGaps)),
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return JSON.stringify({ refusal: error.message });
  }
}

Object.assign(window, { act });
